-- The same procedure, member and day, paid to a second biller with no modifier for sharing the work.
-- kind: lead
-- finds: lines
-- needs: [codes]

select claim_id, line_number, 'Also billed on claim ' || first_claim_id as detail
from (
    select
        claim_id,
        line_number,
        billing_provider_id,
        first_value(claim_id) over same as first_claim_id,
        first_value(billing_provider_id) over same as first_provider_id
    from {lines} as line
    where service_from between :first_day and :last_day
        and paid_amount > 0
        and procedure_code is not null
        and not {modifiers has shared_service_modifier}
    -- A hospital and a physician each bill their own part, on different types of claim.
    window same as (
        partition by member_id, service_from, procedure_code, tooth, claim_type order by first_paid_date, family_id, line_number
    )
) as paid
where billing_provider_id <> first_provider_id
