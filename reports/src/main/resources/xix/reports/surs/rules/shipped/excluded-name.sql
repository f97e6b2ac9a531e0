-- A provider with the name of one that HHS-OIG has excluded, where no NPI tells them apart. Confirm it with OIG's search.
-- kind: lead
-- finds: lines
-- needs: [exclusions]

with names as (
    select business as spelling, excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
    union
    select given || family, excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
    union
    select family || given, excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
    union
    select given || middle || family, excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
    union
    select family || given || middle, excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
)

select
    served.claim_id,
    served.line_number,
    'The ' || served.part_played || ' provider, ' || served.provider_id || ', has a name excluded from '
        || cast(names.exclusion_date as varchar) as detail
from provider
inner join names on names.spelling = translate(upper(provider.name), ' ,.-''&', '')
inner join {served_by} as served on served.provider_id = provider.provider_id
where (provider.npi is null or names.excluded_npi is null)
    and served.service_from >= names.exclusion_date
    and served.service_from < names.lifted
