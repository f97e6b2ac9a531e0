-- One row per line that a rule finds and that was served in the period.
select
    found.*,
    line.claim_id as record_id,
    line.member_id,
    line.billing_provider_id as provider_id,
    line.service_from as service_date,
    line.mco_id as plan_id,
    line.paid_amount
from (${rule}
) as found
inner join {lines} as line on line.claim_id = found.claim_id and line.line_number = found.line_number
where line.service_from between :first_day and :last_day
