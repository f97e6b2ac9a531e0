-- A pharmacy past the fence on dollars or fills, or on controlled or brand-name drugs.
-- kind: lead
-- finds: outliers
-- needs: [pharmacy_claims]
-- parameters: {fewest_fills: 100, fewest_members: 10, ranges: 3, ratios: "dollars per members, fills per members, dollars per prescribers, fills per prescribers,
--   schedule_2_fills of fills, schedule_3_fills of fills, brand_fills of fills"}

select
    fill.billing_provider_id as subject_id,
    coalesce(peers.peer_group, 'not on file') as peer_group,
    sum(fill.paid_amount) as dollars,
    count(*) as fills,
    count(distinct fill.member_id) as members,
    count(distinct fill.prescriber_id) as prescribers,
    count(case when fill.dea_schedule = 2 then 1 end) as schedule_2_fills,
    count(case when fill.dea_schedule = 3 then 1 end) as schedule_3_fills,
    count(case when fill.is_brand then 1 end) as brand_fills
from {fills} as fill
left join {peers} as peers on peers.provider_id = fill.billing_provider_id
where fill.service_from between :first_day and :last_day and fill.billing_provider_id is not null
group by 1, 2
having count(*) >= cast(:fewest_fills as integer) and count(distinct fill.member_id) >= cast(:fewest_members as integer)
