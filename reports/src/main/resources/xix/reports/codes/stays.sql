-- One row per final paid claim for a stay in a hospital or a long-term care facility.
select
    claim_id,
    family_id,
    claim_type,
    member_id,
    billing_provider_id,
    service_from,
    service_to,
    least(coalesce(admission_date, service_from), service_from) as admitted,
    case when length(patient_status) = 1 then '0' || patient_status else patient_status end as patient_status
from claim
where is_final and status = 'paid' and claim_type in ('inpatient', 'long_term_care')
