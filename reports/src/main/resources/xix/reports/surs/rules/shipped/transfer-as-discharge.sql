-- A hospital stay billed as a discharge home, though another hospital admitted the member that day.
-- kind: overpayment
-- finds: lines
-- needs: [stays, patient_status]

select line.claim_id, line.line_number, 'Admitted that day on claim ' || later.claim_id as detail
from {stays} as stay
inner join {stays} as later
    on later.member_id = stay.member_id
    and later.admitted = stay.service_to
    and later.service_to > stay.service_to
    and later.billing_provider_id <> stay.billing_provider_id
inner join {lines} as line on line.claim_id = stay.claim_id
where stay.claim_type = 'inpatient' and later.claim_type = 'inpatient' and stay.patient_status = '01'
