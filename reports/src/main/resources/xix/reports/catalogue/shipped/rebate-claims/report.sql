-- One row per invoiced claim line.
select
    labeler_code, ndc, record_type, period, claim_id, line_number, claim_type, service_date, first_paid_date,
    billing_provider_id, billing_npi, prescriber_id, mco_id, procedure_code, billing_units, factor, days_supply,
    claimed_units, units, medicaid_paid, non_medicaid_paid
from rebate_line
where exclusion is null
    and period between :first_quarter and :last_quarter
    and :labeler in ('', labeler_code)
order by period, labeler_code, ndc, record_type, claim_id, line_number
