-- One row per receivable, per unknown receivable with activity, and per reference of 835 adjustments that match none.
with activity as (
    select
        ar_number,
        min("date") as first_date,
        sum(case when kind = 'interest_applied' then amount else 0 end) as interest_applied,
        sum(case when kind = 'principal_collected' then amount else 0 end) as principal_collected,
        sum(case when kind = 'interest_collected' then amount else 0 end) as interest_collected,
        sum(case when kind = 'written_off' then amount else 0 end) as written_off
    from receivable_activity
    where "date" <= :last_day
    group by ar_number
),

accounts as (
    select
        coalesce(receivable.kind, 'held_unknown_receivable') as kind,
        coalesce(receivable.ar_number, activity.ar_number) as ar_number,
        receivable.provider_id as payee_id,
        receivable.reason_code,
        coalesce(receivable.setup_date, activity.first_date) as setup_date,
        receivable.interest_rate,
        case when receivable.setup_date > :last_day then 0 else receivable.original_amount end as original_amount,
        coalesce(activity.interest_applied, 0) as interest_applied,
        coalesce(activity.principal_collected, 0) as principal_collected,
        coalesce(activity.interest_collected, 0) as interest_collected,
        coalesce(activity.written_off, 0) as written_off,
        0 as unmatched_amount
    from receivable
    full join activity on activity.ar_number = receivable.ar_number
    where receivable.setup_date <= :last_day or activity.ar_number is not null

    union all

    select
        'held_835_adjustment', plb.reference, plb.provider_id, plb.reason_code, min(plb.paid_date),
        null, null, 0, 0, 0, 0, sum(plb.amount)
    from provider_adjustment as plb
    left join provider_adjustment_match as tie
        on tie.remittance_id = plb.remittance_id and tie.sequence = plb.sequence
    where tie.ar_number is null and plb.paid_date <= :last_day
        -- One that pays a known payout, or puts off a known receivable, is counted there.
        and not (plb.amount < 0 and coalesce(plb.reference, '') in (
            select ar_number from receivable
            union all
            select transaction_id from financial_transaction where kind = 'payout'))
    group by plb.reference, plb.provider_id, plb.reason_code
)

select
    accounts.*,
    original_amount + interest_applied - principal_collected - interest_collected - written_off as balance,
    provider.name as payee_name
from accounts
left join provider on provider.provider_id = accounts.payee_id
where :payee = '' or accounts.payee_id = :payee
order by accounts.setup_date, accounts.ar_number, accounts.payee_id, accounts.reason_code
