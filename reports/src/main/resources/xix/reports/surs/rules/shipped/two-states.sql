-- Capitation for a month that lies inside a span in another state.
-- kind: lead
-- finds: capitation
-- needs: [other_state_spans, capitation]

select payment.payment_id, 'Also covered in ' || span.other_state as detail
from {capitation} as payment
inner join other_state_span as span on span.member_id = payment.member_id
where span.covered_from <= payment.first_day
    and coalesce(span.covered_to, date '9999-12-31') >= payment.first_day + interval '1' month - interval '1' day
