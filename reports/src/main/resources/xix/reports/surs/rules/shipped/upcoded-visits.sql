-- A provider who bills nearly all office visits at the top two levels.
-- kind: lead
-- finds: providers
-- needs: [codes]
-- parameters: {fewest_visits: 100, percent: 95}

select
    provider_id as subject_id,
    cast(top_visits as varchar) || ' of ' || cast(visits as varchar) || ' office visits are at the top two levels' as detail
from (
    select
        coalesce(rendering_provider_id, billing_provider_id) as provider_id,
        count(*) as visits,
        count(case when {procedure_code in top_two_visits} then 1 end) as top_visits
    from {lines} as line
    where service_from between :first_day and :last_day and {procedure_code in office_visit}
    group by 1
) as providers
where provider_id is not null and visits >= cast(:fewest_visits as integer) and 100 * top_visits >= visits * cast(:percent as integer)
