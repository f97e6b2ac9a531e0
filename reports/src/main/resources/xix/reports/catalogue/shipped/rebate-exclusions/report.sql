-- One row per drug line left off.
select
    claim_id, line_number,
    exclusion as reason,
    exclusion_detail as detail,
    record_type, period, ndc, procedure_code, billing_provider_id, units, medicaid_paid, ndc_quantity
from rebate_line
where exclusion is not null
    and period between :first_quarter and :last_quarter
order by exclusion, period, ndc nulls first, claim_id, line_number
