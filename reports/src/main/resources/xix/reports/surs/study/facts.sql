-- One row per studied line, with every column that a measure's conditions may name.
select
    line.*,
    year(line.service_from) - member.birth_year as age,
    member.sex,
    drug.dea_schedule,
    drug.is_brand,
    drug.drug_class,
    drug.mme_per_unit,
    line.claim_type in ('professional', 'dental', 'outpatient')
        and coalesce(line.service_to, line.service_from) = line.service_from as is_one_day,
    extract(dow from line.service_from) not between 1 and 5 as is_weekend,
    member.county <> provider.county as is_other_county,
    line.service_from > member.death_date as is_after_death,
    line.claim_type <> 'inpatient' and exists (
        select 1
        from {stays} as stay
        where stay.claim_type = 'inpatient'
            and stay.member_id = line.member_id
            and stay.service_from < line.service_from
            and line.service_from < stay.service_to
    ) as is_during_stay
from ${studied} as line
left join member on member.member_id = line.member_id
left join provider on provider.provider_id = line.billing_provider_id
left join drug on drug.ndc = line.ndc
