-- One row per subject, counterpart and code, in three lists that each number from 0. Numbers are quicker to read than text.
select list, name, cast(row_number() over (partition by list order by name) - 1 as integer) as number
from (
    select distinct 'subject' as list, subject_id as name from ${named} as line where subject_id is not null
    union all
    select distinct 'counterpart', counterpart_id from ${named} as line
    union all
    select distinct 'code', code from ${named} as line
) as names
