-- One row per record type, drug and quarter. No rebate figure may be added: unit rebate amounts are confidential.
with invoiced as (
    select
        record_type, ndc, period,
        max_by(product_name, quarter) as product_name,
        sum(units) as units,
        sum(prescriptions) as prescriptions,
        sum(medicaid_paid) as medicaid_paid,
        sum(non_medicaid_paid) as non_medicaid_paid,
        sum(prescriptions) < 11 as is_small
    from rebate_entry
    where program = 'national' and period between :first_quarter and :last_quarter
    group by record_type, ndc, period
)

select
    record_type as utilization_type,
    cast(:state_code as varchar) as state,
    ndc,
    substr(ndc, 1, 5) as labeler_code,
    substr(ndc, 6, 4) as product_code,
    substr(ndc, 10, 2) as package_size,
    substr(period, 1, 4) as year,
    substr(period, 6, 1) as quarter,
    is_small as suppression_used,
    substr(product_name, 1, 10) as product_name,
    case when not is_small then units end as units_reimbursed,
    case when not is_small then prescriptions end as number_of_prescriptions,
    case when not is_small then medicaid_paid + non_medicaid_paid end as total_amount_reimbursed,
    case when not is_small then medicaid_paid end as medicaid_amount_reimbursed,
    case when not is_small then non_medicaid_paid end as non_medicaid_amount_reimbursed
from invoiced
where prescriptions > 0
order by period, record_type, ndc
