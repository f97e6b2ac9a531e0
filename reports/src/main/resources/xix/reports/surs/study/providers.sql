-- One row per provider in the study's role with a final paid claim, fee-for-service or encounter.
select
    totals.*,
    provider.name,
    provider.provider_type,
    provider.specialty,
    provider.county,
    null as aid_category,
    null as age_band,
    null as sex,
    null as setting,
    0 as months
from ${totals} as totals
left join provider on provider.provider_id = totals.subject_id
order by totals.subject_id
