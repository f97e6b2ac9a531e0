-- One row per overpayment discovered by the period's end, with its activity up to then.
with activity as (
    select
        ar_number,
        sum(case when kind = 'principal_collected' then amount end) as principal_collected,
        sum(case when kind = 'written_off' then amount end) as written_off
    from receivable_activity
    where "date" <= :last_day
    group by ar_number
)

select
    receivable.ar_number,
    receivable.provider_id,
    receivable.setup_date as discovered,
    receivable.original_amount,
    coalesce(activity.principal_collected, 0) as principal_collected,
    coalesce(activity.written_off, 0) as written_off
from receivable
left join activity on activity.ar_number = receivable.ar_number
where receivable.kind = 'overpayment'
    and receivable.setup_date <= :last_day
