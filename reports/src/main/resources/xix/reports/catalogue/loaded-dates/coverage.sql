-- One row: the first and last month in which anyone was in a plan.
select 'months in a plan' as things, min(month) as earliest, max(month) as latest
from member_month
where mco_id is not null
