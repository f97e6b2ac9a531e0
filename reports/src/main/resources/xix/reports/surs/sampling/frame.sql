-- One row per final fee-for-service claim of the provider that starts in the period and pays something.
select claim.claim_id, claim.member_id, claim.service_from, sum(line.paid_amount) as paid_amount
from claim
inner join claim_line as line on line.claim_id = claim.claim_id
where claim.is_final
    and not claim.is_encounter
    and line.status = 'paid'
    and claim.billing_provider_id = :provider
    and claim.service_from between :first_day and :last_day
    and (trim(:codes) = '' or strpos(:codes, ' ' || line.procedure_code || ' ') > 0)
group by claim.claim_id, claim.member_id, claim.service_from
having sum(line.paid_amount) > 0
