-- One row per plan and month of service.
with months as (
    select plan_id, month, sum(member_months) as member_months, sum(capitation) as capitation, sum(encounters) as encounters,
        sum(dated) as dated, sum(timely) as timely, sum(plan_paid) as plan_paid, sum(users) as users
    from (
        select plan_id, month, count(*) as member_months, 0 as capitation, 0 as encounters, 0 as dated, 0 as timely,
            0 as plan_paid, 0 as users
        from {enrollment} as enrolled
        where plan_id is not null
        group by plan_id, month
        union all
        select plan_id, month, 0, sum(amount), 0, 0, 0, 0, 0 from {spending} as spent where kind = 'capitation' group by plan_id, month
        union all
        select
            used.plan_id, used.month, 0, 0,
            count(distinct used.claim_id),
            count(distinct case when original.received_date is not null then used.claim_id end),
            count(distinct case when date_diff('day', original.service_to, original.received_date) <= cast(:days as double) then used.claim_id end),
            sum(used.paid_amount),
            count(distinct case when :public = 'yes' then used.member_id end)
        from {use} as used
        left join (select claim_id, service_to, received_date from claim where is_encounter) as original on original.claim_id = used.family_id
        where used.is_encounter
        group by used.plan_id, used.month
    ) as sides
    group by plan_id, month
),

-- The yardstick is the state's own, or else the best month of any plan of some size.
usual as (
    select coalesce(max(case when member_months >= 100 then 1e0 * encounters / member_months end), max(1e0 * encounters / nullif(member_months, 0))) as rate
    from months
)

select
    plan_id, month, member_months, encounters, dated, timely, capitation, plan_paid, users as members_behind,
    cast(round(member_months * coalesce(nullif(cast(:per_thousand as double), 0) / 1000, usual.rate)) as bigint) as expected
from months
cross join usual
order by plan_id, month
