-- Days of one absence from a facility beyond the limit. The limits are South Dakota's.
-- kind: overpayment
-- finds: lines
-- needs: [revenue_codes]
-- parameters: {hospital_days: 5, therapeutic_days: 15}

with leave_lines as (
    select
        claim_id, line_number, member_id, revenue_code, service_from,
        coalesce(service_to, service_from) as service_to,
        date_diff('day', service_from, coalesce(service_to, service_from)) + 1 as dated_days,
        coalesce(units, date_diff('day', service_from, coalesce(service_to, service_from)) + 1) as days,
        case when {revenue_code in hospital_leave_revenue} then cast(:hospital_days as integer) else cast(:therapeutic_days as integer) end
            as most_days
    from {lines} as line
    where {revenue_code in hospital_leave_revenue} or {revenue_code in therapeutic_leave_revenue}
),

-- An absence goes on into the next line, or the next month's claim, where both lines' dates are just their days.
marked as (
    select
        *,
        case
            when days = dated_days
                and date_diff('day', lag(case when days = dated_days then service_to end) over own, service_from) = 1
            then 0 else 1
        end as starts
    from leave_lines
    window own as (partition by member_id, revenue_code order by service_from, claim_id, line_number)
),

absences as (
    select *, sum(starts) over (partition by member_id, revenue_code order by service_from, claim_id, line_number) as absence
    from marked
),

counted as (
    select *, sum(days) over (partition by member_id, revenue_code, absence order by service_from) as days_away
    from absences
)

select
    claim_id,
    line_number,
    least(days, days_away - most_days) as part,
    days as whole,
    cast(cast(days_away as bigint) as varchar) || ' days away against a limit of ' || cast(most_days as varchar) as detail
from counted
where days > 0 and days_away > most_days
