-- One row: how much of what the criteria count is loaded.
select count(*) as lines, count(prescriber_id) as prescribed, (select count(mme_per_unit) from drug) as doses
from {lines} as line
where service_from between :first_day and :last_day
