-- One row per studied line, in an order that leaves no two different rows tied.
select
    subjects.number as subject,
    counterparts.number as counterpart,
    cast(date_diff('day', date '1970-01-01', visit_day) as integer) as day,
    codes.number as code,
    conditions,
    paid_amount,
    -- A drug's units measure its dose, so one injection of 150 mg counts as one service and not as 150.
    case when ndc is null and coalesce(procedure_code, '') not like 'J%' then nullif(units, 1) end as units,
    case
        when claim_type = 'pharmacy' then days_supply
        when claim_type = 'inpatient' then cast(greatest(nights, 1) as integer)
        when claim_type = 'long_term_care' then cast(nights + 1 as integer)
    end as days,
    claim_type = 'pharmacy' as is_fill,
    cast(ndc_quantity as decimal(15, 3)) * mme_per_unit as mme,
    ${prescriber} as prescriber
from (select *, cast(${conditions} as bigint) as conditions from ${facts} as line) as line
inner join ${numbered} as subjects on subjects.list = 'subject' and subjects.name = line.subject_id
inner join ${numbered} as counterparts on counterparts.list = 'counterpart' and counterparts.name = line.counterpart_id
inner join ${numbered} as codes on codes.list = 'code' and codes.name = line.code
order by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
