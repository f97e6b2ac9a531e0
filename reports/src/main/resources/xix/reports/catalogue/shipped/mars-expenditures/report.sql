-- One row per month, service category and aid category.
with totals as (
    select
        month,
        service_category,
        aid_category,
        sum(amount) as paid_amount,
        count(distinct case when :public = 'yes' then member_id end) as members_behind
    from {spending} as spent
    group by month, service_category, aid_category
)

select
    totals.month,
    totals.service_category,
    services.name as service_category_name,
    totals.aid_category,
    aid.name as aid_category_name,
    totals.paid_amount,
    totals.members_behind
from totals
left join service_category as services on services.service_category = totals.service_category
left join aid_category as aid on aid.aid_category = totals.aid_category
order by totals.month, totals.service_category nulls last, totals.aid_category nulls last
