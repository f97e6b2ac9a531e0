-- One row per provider who is on file, has claims decided in the period, or was paid in it.
select
    activity.provider_id,
    provider.name,
    provider.provider_type,
    max(enrolled) as enrolled,
    max(active) as active,
    sum(claims) as claims,
    sum(denied) as denied,
    sum(filing_days) as filing_days,
    sum(dated) as dated,
    sum(paid_amount) as paid_amount,
    max(members) as members_behind
from (
    select provider_id, 1 as enrolled, 0 as active, 0 as claims, 0 as denied, 0 as filing_days, 0 as dated, 0 as paid_amount, 0 as members
    from {providers} as on_file
    union all
    select
        provider_id,
        0,
        max(case when status = 'paid' then 1 else 0 end),
        count(case when not is_encounter then 1 end),
        count(case when not is_encounter and status = 'denied' then 1 end),
        coalesce(sum(case when not is_encounter and action = 'original' then date_diff('day', service_to, received_date) end), 0),
        count(case when not is_encounter and action = 'original' and received_date is not null then 1 end),
        0,
        count(distinct case when :public = 'yes' then member_id end)
    from {claims} as decided
    where status <> 'pended'
        and action <> 'void'
        and case :basis when 'service' then service_day else paid_date end between :first_day and :last_day
    group by provider_id
    union all
    select provider_id, 0, 0, 0, 0, 0, 0, sum(amount), 0 from {spending} as spent where kind <> 'capitation' group by provider_id
) as activity
left join provider on provider.provider_id = activity.provider_id
group by activity.provider_id, provider.name, provider.provider_type
