-- One row per day, pharmacy and prescriber, or emergency visit, of a member who is locked in or could meet the criteria.
with events as (
    select
        member_id, service_from, billing_provider_id as pharmacy_id, prescriber_id, false as is_emergency,
        count(case when is_opioid then 1 end) as opioid_fills,
        coalesce(sum(mme), 0) as mme,
        sum(paid_amount) as paid_amount
    from {fills} as fill
    where service_from <= :last_day
    group by member_id, service_from, billing_provider_id, prescriber_id
    union all
    -- The hospital and the physician each bill a visit, so a day counts once.
    select member_id, service_from, null, null, true, 0, 0, sum(paid_amount)
    from {lines} as line
    where service_from <= :last_day
        and claim_type in ('professional', 'outpatient')
        and ({procedure_code in emergency_visit} or {revenue_code in emergency_revenue})
    group by member_id, service_from
),

-- No window can hold more than all the days that windows cover.
candidates as (
    select member_id
    from events
    where date_diff('day', service_from, :first_day) < cast(:days as integer)
    group by member_id
    having case when count(distinct prescriber_id) >= cast(:prescribers as bigint) then 1 else 0 end
        + case when count(distinct pharmacy_id) >= cast(:pharmacies as bigint) then 1 else 0 end
        + case when count(case when is_emergency then 1 end) >= cast(:emergency_visits as bigint) then 1 else 0 end
        + case when sum(opioid_fills) >= cast(:opioid_fills as bigint) then 1 else 0 end
        + case when sum(mme) >= cast(:daily_mme as bigint) * cast(:days as integer) then 1 else 0 end
        >= cast(:needed as integer)
    union
    select member_id from lock_in
)

select events.* from events inner join candidates on candidates.member_id = events.member_id
