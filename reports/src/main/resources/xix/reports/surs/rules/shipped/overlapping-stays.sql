-- Nights paid to two facilities, less days of leave. They count against the long-term facility, or else the later stay.
-- kind: overpayment
-- finds: lines
-- needs: [stays]

with leave_lines as (
    select claim_id, service_from, coalesce(service_to, service_from) as service_to, coalesce(units, 1) as days
    from {lines} as line
    where {revenue_code in leave_revenue}
),

-- Days are numbered, and a stay ends before the day of discharge.
nights as (
    select
        *,
        date_diff('day', date '1900-01-01', service_from) as starts,
        date_diff('day', date '1900-01-01', service_to) + case when patient_status = '30' then 1 else 0 end as ends,
        row_number() over (partition by member_id order by claim_type, service_from, claim_id) as place
    from {stays} as stay
),

shared as (
    select
        stay.claim_id,
        other.claim_id as other_claim_id,
        stay.ends - stay.starts as nights,
        least(stay.ends, other.ends) - greatest(stay.starts, other.starts) - coalesce(sum(leave_lines.days), 0) as twice
    from nights as stay
    inner join nights as other
        on other.member_id = stay.member_id
        and other.billing_provider_id <> stay.billing_provider_id
        and other.place < stay.place
        and least(stay.ends, other.ends) > greatest(stay.starts, other.starts)
    left join leave_lines
        on leave_lines.claim_id = stay.claim_id
        and leave_lines.service_from <= other.service_to
        and leave_lines.service_to >= other.service_from
    group by stay.claim_id, other.claim_id, stay.starts, stay.ends, other.starts, other.ends
)

select
    line.claim_id,
    line.line_number,
    least(sum(shared.twice), shared.nights) as part,
    shared.nights as whole,
    cast(cast(sum(shared.twice) as bigint) as varchar) || ' of its nights are also on claim ' || min(shared.other_claim_id) as detail
from shared
inner join {lines} as line on line.claim_id = shared.claim_id
where shared.twice > 0 and not {line.revenue_code in leave_revenue}
group by line.claim_id, line.line_number, shared.nights
