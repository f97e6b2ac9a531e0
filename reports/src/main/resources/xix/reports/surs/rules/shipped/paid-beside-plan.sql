-- A fee-for-service claim while a plan was paid for the member, for a service that is not carved out.
-- kind: overpayment
-- finds: lines
-- needs: [plan_spans, capitation]

select line.claim_id, line.line_number, 'The member was in plan ' || span.mco_id as detail
from {lines} as line
inner join eligibility_span as span
    on span.member_id = line.member_id
    and line.service_from between span.start_date and coalesce(span.end_date, date '9999-12-31')
inner join {capitation} as payment
    on payment.member_id = line.member_id
    and payment.mco_id = span.mco_id
    and payment.first_day = date_trunc('month', line.service_from)
where not line.is_encounter
    and not {line.claim_type in carved_out_claim_type}
    and not {line.service_category in carved_out_category}
