-- A refill of a Schedule II drug, which 21 CFR 1306.12 forbids.
-- kind: overpayment
-- finds: lines
-- needs: [drugs, fill_numbers]

select fill.claim_id, fill.line_number, 'Refill ' || cast(request.fill_number as varchar) || ' of a Schedule II drug' as detail
from {fills} as fill
inner join pharmacy_transaction as answered on answered.claim_id = fill.claim_id
inner join pharmacy_request as request
    on request.pharmacy_id = answered.pharmacy_id
    and request.service_date = answered.service_date
    and request.prescription_number = answered.prescription_number
where fill.dea_schedule = 2 and request.fill_number > 0
