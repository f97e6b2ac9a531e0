-- One row per provider type.
select
    provider_type,
    sum(enrolled) as enrolled,
    sum(active) as active,
    sum(claims) as claims,
    sum(denied) as denied,
    sum(filing_days) as filing_days,
    sum(dated) as dated,
    sum(paid_amount) as paid_amount,
    max(members_behind) as members_behind
from {provider_activity} as activity
where exists (select 1 from claim where paid_date <= :last_day and paid_date >= :first_day)
    or exists (select 1 from claim where service_from <= :last_day and service_from >= :first_day)
group by provider_type
order by paid_amount desc, provider_type nulls last
