-- A member whose opioids, averaged over the days up to the period's end, are extreme. Cancer and hospice are exempt.
-- kind: lead
-- finds: members
-- needs: [opioids]
-- parameters: {daily_mme: 240, days: 365}

select
    member_id as subject_id,
    cast(cast(sum(mme) as bigint) as varchar) || ' morphine milligram equivalents in ' || :days || ' days' as detail
from {fills} as fill
where date_diff('day', service_from, :last_day) between 0 and cast(:days as integer) - 1
    and member_id not in (select member_id from {in_palliative_care} as exempt)
group by member_id
having sum(mme) > cast(:daily_mme as integer) * cast(:days as integer)
