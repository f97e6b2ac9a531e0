-- One row per studied line, in an order that leaves no two different rows tied. Each key packs two numbers.
select
    subjects.number * 4294967296 + counterparts.number as pair,
    date_diff('day', date '1800-01-01', visit_day) * 4294967296 + codes.number as service,
    conditions,
    paid_amount,
    -- A drug's units measure its dose, so one injection of 150 mg counts as one service and not as 150.
    case when ndc is null and coalesce(procedure_code, '') not like 'J%' then nullif(units, 1) end as units,
    -- The length of a stay is negative, to tell it from a supply.
    case claim_type
        when 'pharmacy' then greatest(coalesce(days_supply, 0), 0)
        when 'inpatient' then -greatest(nights, 1)
        when 'long_term_care' then -greatest(nights + 1, 1)
    end as days,
    cast(ndc_quantity as decimal(15, 3)) * mme_per_unit as mme,
    ${prescriber} as prescriber
from (select *, ${conditions} as conditions from ${facts} as line) as line
inner join ${numbered} as subjects on subjects.list = 'subject' and subjects.name = line.subject_id
inner join ${numbered} as counterparts on counterparts.list = 'counterpart' and counterparts.name = line.counterpart_id
inner join ${numbered} as codes on codes.list = 'code' and codes.name = line.code
order by 1, 2, 3, 4, 5, 6, 7, 8
