-- One row per month and funding, up to the period's end.
select month, funding, count(*) as member_months
from member_month
where month <= :last_month and funding is not null
group by month, funding
