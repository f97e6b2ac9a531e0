-- One row per provider among the best paid, and one for all the others.
select
    case when is_top then place end as rank,
    case when is_top then provider_id end as provider_id,
    case when is_top then coalesce(name, 'Not on file') else 'All others' end as name,
    case when is_top then provider_type end as provider_type,
    sum(claims) as claims,
    sum(denied) as denied,
    sum(filing_days) as filing_days,
    sum(dated) as dated,
    sum(paid_amount) as paid_amount,
    max(members_behind) as members_behind
from (
    select *, place <= cast(:top as double) as is_top
    from (
        select *, row_number() over (order by paid_amount desc, provider_id nulls last) as place
        from {provider_activity} as activity
        where claims > 0 or paid_amount <> 0
    ) as placed
) as ranked
group by 1, 2, 3, 4
order by 1 nulls last
