-- Capitation for a month that no span of eligibility touches.
-- kind: overpayment
-- finds: capitation
-- needs: [eligibility, capitation]

select payment.payment_id, 'No span touches the month' as detail
from {capitation} as payment
where not exists (
    select 1
    from eligibility_span as span
    where span.member_id = payment.member_id
        and date_trunc('month', span.start_date) <= payment.first_day
        and payment.first_day <= coalesce(span.end_date, date '9999-12-31')
)
