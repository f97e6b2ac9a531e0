-- One row per subject, counterpart, code and set of conditions met.
with marked as (
    select
        subject_id,
        counterpart_id,
        ${code} as shown_code,
        ${prescriber} as prescriber,
        ${conditions} as conditions,
        1 as lines,
        paid_amount as paid,
        -- A drug's units measure its dose, so one injection of 150 mg counts as one service and not as 150.
        case when ndc is not null or procedure_code like 'J%' then 1 else coalesce(units, 1) end as units,
        cast(ndc_quantity as decimal(15, 3)) * mme_per_unit as mme,
        case claim_type when 'inpatient' then greatest(nights, 1) when 'long_term_care' then nights + 1 end as stay_days,
        days_supply,
        code,
        claim_id,
        line_number,
        visit_day
    from ${facts} as line
),

placed as (
    select
        *,
        lag(code) over visit as code_before,
        lag(claim_id) over visit as claim_before
    from marked
    window visit as (partition by subject_id, counterpart_id, visit_day order by code, claim_id, line_number)
),

counted as (
    select
        *,
        case when claim_before is null then 1 else 0 end as visits,
        case when code_before = code and code <> '' and claim_before <> claim_id then 1 else 0 end as repeats,
        coalesce(days_supply, case when claim_before is null then stay_days end) as days
    from placed
)

select subject_id, counterpart_id, shown_code, prescriber, conditions, ${sums}
from counted
group by 1, 2, 3, 4, 5
order by 1, 2, 3, 4, 5
