-- A member with a high dose of opioids from many prescribers and pharmacies. Cancer and hospice are exempt.
-- kind: lead
-- finds: members
-- needs: [opioids, prescribers]
-- parameters: {daily_mme: 120, days: 90, prescribers: 4, pharmacies: 4}

with opioids as (
    select * from {fills} as fill
    where mme > 0 and member_id not in (select member_id from {in_palliative_care} as exempt)
),

windows as (
    select ends.member_id, ends.service_from as last_day
    from (select distinct member_id, service_from from opioids where service_from between :first_day and :last_day) as ends
    inner join opioids
        on opioids.member_id = ends.member_id
        and date_diff('day', opioids.service_from, ends.service_from) between 0 and cast(:days as integer) - 1
    group by ends.member_id, ends.service_from
    having sum(opioids.mme) > cast(:daily_mme as integer) * cast(:days as integer)
        and count(distinct opioids.prescriber_id) >= cast(:prescribers as integer)
        and count(distinct opioids.billing_provider_id) >= cast(:pharmacies as integer)
)

select member_id as subject_id, 'First in the ' || :days || ' days to ' || cast(min(last_day) as varchar) as detail
from windows
group by member_id
