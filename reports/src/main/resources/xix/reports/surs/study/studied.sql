-- One row per paid line of a final claim that starts in the period and has a subject.
select *
from (
    select
        line.*,
        case
            when line.claim_type in ('inpatient', 'long_term_care') then coalesce(longer.service_from, line.service_from)
            else line.service_from
        end as visit_day,
        coalesce(longer.nights, 0) as nights
    from ${named} as line
    -- Most claims are of one day, which their lines give.
    left join (
        select claim_id, service_from, date_diff('day', service_from, service_to) as nights
        from claim
        where is_final and service_from <> service_to
    ) as longer on longer.claim_id = line.claim_id
    where coalesce(longer.service_from, line.service_from) between :first_day and :last_day
) as line
where subject_id is not null and ${where}
