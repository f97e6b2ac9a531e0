-- A service on a day that no span of eligibility covers.
-- kind: overpayment
-- finds: lines
-- needs: [eligibility]

select line.claim_id, line.line_number, 'No span covers the day' as detail
from {lines} as line
where line.service_from between :first_day and :last_day
    and not exists (
        select 1
        from eligibility_span as span
        where span.member_id = line.member_id
            and line.service_from between span.start_date and coalesce(span.end_date, date '9999-12-31')
    )
