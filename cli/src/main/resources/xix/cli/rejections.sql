-- One row per record that a load rejected, with those of one file and reason together.
select load_file.path, rejected_record.reason, rejected_record.line, rejected_record.amount
from rejected_record
inner join load_file on rejected_record.file_id = load_file.file_id
where rejected_record.file_id like :file_ids
order by
    load_file.path,
    min(rejected_record.line) over (partition by load_file.path, rejected_record.reason),
    rejected_record.reason,
    rejected_record.line
