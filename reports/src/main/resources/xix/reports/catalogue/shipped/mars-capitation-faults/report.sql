-- One row per plan, member and month whose capitation is wrong.
select fault, plan_id, month, member_id, case fault when 'doubled' then doubled else paid end as amount
from {plan_months} as months
where fault is not null
order by fault, plan_id, month, member_id
