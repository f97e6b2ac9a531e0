-- One row per destination of the period's ledger.
with destinations (place, destination) as (
    values (1, 'cms-64'), (2, 'cms-64-21'), (3, 'cms-21'), (4, 'state_only'), (5, 'held')
),

placed as (
    select destination, sum(amount) as amount
    from federal_entry
    where entry_date between :first_day and :last_day
    group by destination
),

ledger as (
    select count(*) as entries, coalesce(sum(amount), 0) as amount
    from ledger_entry
    where entry_date between :first_day and :last_day
),

explained as (
    select
        coalesce(destinations.place, 6) as place,
        coalesce(destinations.destination, placed.destination) as destination,
        coalesce(placed.amount, 0) as amount
    from destinations
    full join placed on placed.destination = destinations.destination
),

-- Never expected. If the forms and the ledger disagree, the difference shows rather than hides.
unexplained as (
    select 7 as place, 'unexplained' as destination, ledger.amount - forms.amount as amount
    from ledger
    cross join (select coalesce(sum(amount), 0) as amount from placed) as forms
    where ledger.amount <> forms.amount
),

everything as (
    select place, destination, amount from explained
    union all
    select place, destination, amount from unexplained
)

select everything.destination, everything.amount
from everything
cross join ledger
where ledger.entries > 0 or everything.amount <> 0
order by everything.place, everything.destination
