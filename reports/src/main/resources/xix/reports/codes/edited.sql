-- One row per paid line served in the period to which NCCI's edits apply, with the table that it comes under.
select
    *,
    coalesce(rendering_provider_id, billing_provider_id, '') as performer_id,
    greatest(1, date_diff('day', service_from, coalesce(service_to, service_from)) + 1) as days,
    case
        when claim_type = 'outpatient' then 'outpatient'
        when {procedure_code in supplies} then 'equipment'
        else 'practitioner'
    end as edit_setting
from {lines} as line
where service_from between :first_day and :last_day
    and claim_type in ('professional', 'outpatient')
    and procedure_code is not null
