-- One row per pair of providers who share enough members, with the members shared in their whole class.
select side, provider_id, other_id, shared, in_class
from (
    select
        pairs.*,
        sum(pairs.shared) over (
            partition by
                pairs.side,
                case when pairs.side = 'billing' then least(one.kind, other.kind) else one.kind end,
                case when pairs.side = 'billing' then greatest(one.kind, other.kind) else other.kind end,
                one.county = other.county
        ) as in_class
    from (
        select 'billing' as side, served.provider_id, also.provider_id as other_id, count(*) as shared
        from served
        inner join served as also on also.member_id = served.member_id and also.provider_id > served.provider_id
        group by served.provider_id, also.provider_id
        union all
        select 'referring', provider_id, billing_provider_id, count(*) from referred group by provider_id, billing_provider_id
    ) as pairs
    inner join nodes as one on one.side = pairs.side and one.provider_id = pairs.provider_id
    inner join nodes as other on other.side = 'billing' and other.provider_id = pairs.other_id
) as classed
where shared >= cast(:fewest_shared as double)
