-- The same service, paid again on another claim. The claim that was paid first stands.
-- kind: overpayment
-- finds: lines

select claim_id, line_number, 'Repeats claim ' || first_claim_id as detail
from (
    select claim_id, line_number, first_value(claim_id) over same as first_claim_id
    from {lines} as line
    where service_from between :first_day and :last_day
        and paid_amount > 0
        and coalesce(procedure_code, revenue_code, ndc) is not null
        and not {modifiers has repeat_modifier}
    window same as (
        partition by
            member_id, billing_provider_id, coalesce(rendering_provider_id, billing_provider_id),
            service_from, coalesce(service_to, service_from), procedure_code, revenue_code, ndc, tooth, tooth_surface,
            array_sort(split(modifiers, ' ')), units, ndc_quantity
        order by first_paid_date, family_id, line_number
    )
) as paid
where claim_id <> first_claim_id
