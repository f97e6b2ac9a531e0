-- One row per subject and month of service.
select subject_id, substr(cast(first_day as varchar), 1, 7) as month, paid_amount, largest_line, events
from (
    select
        subject_id,
        date_trunc('month', visit_day) as first_day,
        sum(paid_amount) as paid_amount,
        greatest(max(paid_amount), 0) as largest_line,
        case :role when 'member' then count(distinct visit_day) else count(distinct member_id) end as events
    from ${studied} as line
    where service_from <= :last_day
    group by 1, 2
) as months
