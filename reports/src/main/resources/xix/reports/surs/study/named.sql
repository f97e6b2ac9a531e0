-- One row per paid line of a final claim, from the period's start on, with its subject, counterpart and code.
select
    *,
    case :role
        when 'billing_provider' then billing_provider_id
        when 'rendering_provider' then rendering_provider_id
        when 'prescriber' then prescriber_id
        else member_id
    end as subject_id,
    case :role when 'member' then coalesce(billing_provider_id, '') else member_id end as counterpart_id,
    coalesce(procedure_code, ndc, 'DRG ' || drg || ' ' || revenue_code, 'revenue ' || revenue_code, '') as code
from {lines} as line
where service_from >= :first_day
