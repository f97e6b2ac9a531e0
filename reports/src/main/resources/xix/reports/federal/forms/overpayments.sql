-- One row per overpayment discovered by the period's end, with what reduced it within its year and up to then.
select
    receivable.ar_number,
    receivable.provider_id,
    receivable.setup_date as discovered,
    receivable.original_amount,
    coalesce(sum(case when activity.kind = 'principal_collected' then activity.amount end), 0) as collected_within_year,
    coalesce(sum(case when activity.kind = 'written_off' and activity.is_uncollectible then activity.amount end), 0)
        as uncollectible
from receivable
left join receivable_activity as activity
    on activity.ar_number = receivable.ar_number
    and activity."date" <= :last_day
    and activity."date" <= receivable.setup_date + interval '1' year
where receivable.kind = 'overpayment'
    and receivable.setup_date <= :last_day
group by receivable.ar_number, receivable.provider_id, receivable.setup_date, receivable.original_amount
