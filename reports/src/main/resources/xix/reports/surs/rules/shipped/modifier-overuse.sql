-- A provider past the fence on the share of lines with modifier 25, 59 or X.
-- kind: lead
-- finds: outliers
-- needs: [modifiers]
-- parameters: {fewest_lines: 50, ranges: 3, ratios: "lines_with_modifier_25_or_59 of lines"}

select
    line.billing_provider_id as subject_id,
    coalesce(peers.peer_group, 'not on file') as peer_group,
    count(case when {line.modifiers has separate_service_modifier} then 1 end) as lines_with_modifier_25_or_59,
    count(*) as lines
from {lines} as line
left join {peers} as peers on peers.provider_id = line.billing_provider_id
where line.service_from between :first_day and :last_day and line.procedure_code is not null and line.billing_provider_id is not null
group by 1, 2
having count(*) >= cast(:fewest_lines as integer)
