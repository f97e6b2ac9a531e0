-- A dentist for children who is past the fence on any of HHS-OIG's measures.
-- kind: lead
-- finds: outliers
-- needs: [dental_claims]
-- parameters: {fewest_children: 50, oldest_child: 18, ranges: 3, ratios: "dollars per children, services per days, services per visits,
--   children_with_a_pulpotomy of children, children_with_an_extraction of children"}

with services as (
    select line.billing_provider_id, line.member_id, line.service_from, line.procedure_code, line.paid_amount
    from {lines} as line
    inner join member on member.member_id = line.member_id
    where line.service_from between :first_day and :last_day
        and line.claim_type = 'dental'
        and line.billing_provider_id is not null
        and year(line.service_from) - member.birth_year <= cast(:oldest_child as integer)
)

select
    billing_provider_id as subject_id,
    coalesce(peers.peer_group, 'not on file') as peer_group,
    sum(paid_amount) as dollars,
    count(*) as services,
    count(distinct member_id) as children,
    count(distinct service_from) as days,
    count(distinct member_id || ' ' || cast(service_from as varchar)) as visits,
    count(distinct case when {procedure_code in dental_pulpotomy} then member_id end) as children_with_a_pulpotomy,
    count(distinct case when {procedure_code in dental_extraction} then member_id end) as children_with_an_extraction
from services
left join {peers} as peers on peers.provider_id = services.billing_provider_id
group by 1, 2
having count(distinct member_id) >= cast(:fewest_children as integer)
