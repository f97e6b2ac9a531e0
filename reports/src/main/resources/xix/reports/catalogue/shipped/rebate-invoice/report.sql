-- One row per labeler, drug, quarter and record type.
-- A publication of format 1 has no rebate_entry, so its invoice is summed from its lines.
with utilization as (
    select
        labeler_code,
        record_type,
        ndc,
        period,
        sum(units) as units,
        count(distinct claim_id) as prescriptions,
        sum(medicaid_paid) as medicaid_paid
    from rebate_line
    where exclusion is null
        and period between :first_quarter and :last_quarter
        and not exists (select 1 from rebate_entry)
    group by labeler_code, record_type, ndc, period
),

-- A labeler can have had several agreements. The latest that names it gives its name.
labelers as (
    select labeler_code, max_by(name, start_date) as name
    from labeler
    where name is not null
    group by labeler_code
),

invoiced as (
    select
        labeler_code, labeler_name, record_type, ndc, product_name, period, units, unit_rebate_amount, prescriptions,
        medicaid_paid
    from rebate_entry
    where program = 'national'
        and not is_adjustment
        and period between :first_quarter and :last_quarter
    union all
    select
        utilization.labeler_code, labelers.name, utilization.record_type, utilization.ndc, rebate_rate.product_name,
        utilization.period, utilization.units, rebate_rate.unit_rebate_amount, utilization.prescriptions,
        utilization.medicaid_paid
    from utilization
    left join rebate_rate on rebate_rate.ndc = utilization.ndc and rebate_rate.period = utilization.period
    left join labelers on labelers.labeler_code = utilization.labeler_code
)

select *
from invoiced
where :labeler in ('', labeler_code)
order by labeler_code, period, record_type, ndc
