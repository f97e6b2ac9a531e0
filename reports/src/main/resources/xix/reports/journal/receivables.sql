-- One row per day, kind of receivable and event. An overpayment's principal reaches cash through the ledger instead.
with postings (receivable_kind, event, debit, credit) as (
    values
        ('adjustment', 'set_up', 'receivables', 'cash'),
        ('adjustment', 'principal_collected', 'cash', 'receivables'),
        ('advance', 'set_up', 'receivables', 'cash'),
        ('advance', 'principal_collected', 'cash', 'receivables'),
        ('overpayment', 'set_up', 'receivables', 'deferred_recoveries'),
        ('overpayment', 'principal_collected', 'deferred_recoveries', 'receivables'),
        ('adjustment', 'written_off', 'bad_debt', 'receivables'),
        ('advance', 'written_off', 'bad_debt', 'receivables'),
        ('overpayment', 'written_off', 'deferred_recoveries', 'receivables'),
        ('adjustment', 'interest_applied', 'receivables', 'interest_income'),
        ('advance', 'interest_applied', 'receivables', 'interest_income'),
        ('overpayment', 'interest_applied', 'receivables', 'interest_income'),
        ('adjustment', 'interest_collected', 'cash', 'receivables'),
        ('advance', 'interest_collected', 'cash', 'receivables'),
        ('overpayment', 'interest_collected', 'cash', 'receivables'),
        ('unknown', 'interest_collected', 'cash', 'held')
),

movements as (
    select kind as receivable_kind, 'set_up' as event, setup_date as entry_date, original_amount as amount
    from receivable
    union all
    select coalesce(receivable.kind, 'unknown'), activity.kind, activity."date", activity.amount
    from receivable_activity as activity
    left join receivable on receivable.ar_number = activity.ar_number
)

select movements.entry_date, postings.debit, postings.credit, sum(movements.amount) as amount
from movements
join postings on postings.receivable_kind = movements.receivable_kind and postings.event = movements.event
where movements.entry_date between :first_day and :last_day
group by movements.entry_date, postings.debit, postings.credit
