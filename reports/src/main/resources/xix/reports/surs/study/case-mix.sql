-- One row per member with a final paid claim: aid category and age, and claims with all providers.
select used.member_id, coalesce(eligible.aid_category, '') || ' ' || coalesce(people.age_band, '') as cell, used.claims
from (
    select member_id, count(*) as claims
    from claim
    where is_final and status = 'paid' and service_from between :first_day and :last_day
    group by member_id
) as used
left join ${people} as people on people.member_id = used.member_id
left join ${eligible} as eligible on eligible.member_id = used.member_id
