-- One row: the net dollars of every quarter that stand held at the period's end.
select coalesce(sum(amount), 0) as amount
from federal_entry
where destination = 'held'
    and entry_date <= :last_day
