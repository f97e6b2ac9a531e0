-- One row per claim type and month: fee-for-service versions received in it, and those decided in it.
select claim_type, substr(cast(event_day as varchar), 1, 7) as month, sum(received) as received, sum(pended) as pended,
    sum(paid) as paid, sum(denied) as denied, sum(adjusted) as adjusted, sum(paid + denied + adjusted) as decided
from (
    select claim_type, received_date as event_day, count(*) as received,
        count(case when status = 'pended' or paid_date > :last_day then 1 end) as pended, 0 as paid, 0 as denied, 0 as adjusted
    from {claims} as claim
    where not is_encounter and received_date between :first_day and :last_day
    group by claim_type, received_date
    union all
    select claim_type, paid_date, 0, 0, count(case when status = 'paid' and action = 'original' then 1 end), count(case when status = 'denied' then 1 end),
        count(case when status = 'paid' and action <> 'original' then 1 end)
    from {claims} as claim
    where not is_encounter and status <> 'pended' and paid_date between :first_day and :last_day
    group by claim_type, paid_date
) as days
group by 1, 2
order by 2, 1
