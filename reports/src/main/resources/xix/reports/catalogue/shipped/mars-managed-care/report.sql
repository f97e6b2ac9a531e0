-- One row per plan and month of coverage.
select
    plan_id,
    month,
    sum(enrolled) as member_months,
    sum(paid) as capitation,
    count(case when fault = 'missing' then 1 end) as missing,
    count(case when fault = 'doubled' then 1 end) as doubled,
    sum(case when fault = 'doubled' then doubled else 0 end) as doubled_amount,
    count(case when fault = 'not_enrolled' then 1 end) as not_enrolled,
    sum(case when fault = 'not_enrolled' then paid else 0 end) as not_enrolled_amount,
    count(*) as members_behind
from {plan_months} as months
group by plan_id, month
order by plan_id, month
