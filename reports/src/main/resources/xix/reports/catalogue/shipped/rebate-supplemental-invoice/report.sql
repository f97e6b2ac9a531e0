-- One row per labeler, drug, quarter and record type under a state agreement.
select
    labeler_code, labeler_name, record_type, ndc, product_name, period, units, unit_rebate_amount, prescriptions,
    medicaid_paid
from rebate_entry
where program = 'supplemental'
    and not is_adjustment
    and period between :first_quarter and :last_quarter
    and :labeler in ('', labeler_code)
order by labeler_code, period, record_type, ndc
