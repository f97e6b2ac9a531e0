-- One row per month and aid category.
with totals as (
    select month, aid_category, count(*) as member_months
    from {enrollment} as enrolled
    group by month, aid_category
)

select totals.month, totals.aid_category, aid.name as aid_category_name, totals.member_months
from totals
left join aid_category as aid on aid.aid_category = totals.aid_category
order by totals.month, totals.aid_category
