-- One row per destination of the period's ledger. The first five always show, and the others when they are not zero.
with destinations (place, destination) as (
    values (1, 'cms-64'), (2, 'cms-64-21'), (3, 'cms-21'), (5, 'state_only'), (6, 'held')
),

entries as (
    select destination, amount, entry_date, rule = 'change_to_filed_quarter' as is_carried
    from federal_entry
    where entry_date between :first_day and :last_day
),

-- Money released from an earlier quarter's hold is on a form now, and is not a negative amount held in this one.
shown as (
    select destination, amount, is_carried
    from entries
    where not (is_carried and destination = 'held' and amount < 0)
),

ledger as (
    select
        count(*) as entries,
        coalesce(sum(amount), 0) as amount,
        coalesce(sum(case when entry_date <= :last_closed_day then amount end), 0) as in_closed_quarters
    from ledger_entry
    where entry_date between :first_day and :last_day
),

parts as (
    select case when destination = 'timing' then 'timing_overpayments' else destination end as destination, amount
    from shown
    union all
    select 'timing_earlier_quarters', -amount from shown where is_carried
    union all
    select 'timing_after_close', in_closed_quarters from ledger
    union all
    select 'timing_after_close', -amount from entries where not is_carried and entry_date <= :last_closed_day
),

-- Never expected. If the forms and the ledger disagree, the difference shows rather than hides.
with_remainder as (
    select destination, amount from parts
    union all
    select 'unexplained', amount from ledger
    union all
    select 'unexplained', -amount from parts
),

totals as (
    select destination, sum(amount) as amount
    from with_remainder
    group by destination
    having sum(amount) <> 0
)

select
    coalesce(destinations.destination, totals.destination) as destination,
    coalesce(totals.amount, 0) as amount
from destinations
full join totals on totals.destination = destinations.destination
cross join ledger
where ledger.entries > 0 or totals.amount is not null
order by coalesce(destinations.place, case when totals.destination = 'cms-64-10' then 4 else 7 end), totals.destination
