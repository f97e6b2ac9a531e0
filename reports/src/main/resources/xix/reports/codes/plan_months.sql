-- One row per plan, member and month that is enrolled or paid for, with what is wrong with it.
select
    *,
    case
        when enrolled = 1 and paid <= 0 then 'missing'
        -- A member who changes plans within a month is counted in the later one.
        when enrolled = 0 and paid > 0 and not exists (
            select 1
            from eligibility_span as span
            where span.member_id = months.member_id
                and span.mco_id = months.plan_id
                and substr(cast(span.start_date as varchar), 1, 7) <= months.month
                and months.month <= coalesce(substr(cast(span.end_date as varchar), 1, 7), months.month)
        ) then 'not_enrolled'
        when doubled > 0 then 'doubled'
    end as fault
from (
    select plan_id, member_id, month, max(enrolled) as enrolled, sum(paid) as paid, sum(doubled) as doubled
    from (
        select plan_id, member_id, month, 1 as enrolled, 0 as paid, 0 as doubled
        from {enrollment} as enrolled
        where plan_id is not null
        union all
        -- A change of rate adds a small payment, and a second premium adds a large one.
        select
            plan_id, member_id, month, 0, sum(amount),
            case when 2 * sum(amount) > 3 * max(amount) then sum(amount) - max(amount) else 0 end
        from {spending} as spent
        where kind = 'capitation'
        group by plan_id, member_id, month, service_category
    ) as sides
    group by plan_id, member_id, month
) as months
