-- A service billed, given, ordered or prescribed under an NPI that HHS-OIG had excluded.
-- kind: overpayment
-- finds: lines
-- needs: [exclusions]

with excluded as (
    select coalesce(provider.provider_id, exclusion.excluded_npi) as provider_id, exclusion.exclusion_date, exclusion.lifted
    from {exclusions} as exclusion
    left join provider on provider.npi = exclusion.excluded_npi
    union
    -- A claim may name a prescriber by NPI, whether or not it is on file.
    select excluded_npi, exclusion_date, lifted from {exclusions} as exclusion
)

select
    served.claim_id,
    served.line_number,
    'The ' || served.part_played || ' provider, ' || served.provider_id || ', was excluded from '
        || cast(excluded.exclusion_date as varchar) as detail
from {served_by} as served
inner join excluded
    on excluded.provider_id = served.provider_id
    and served.service_from >= excluded.exclusion_date
    and served.service_from < excluded.lifted
