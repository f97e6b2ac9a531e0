-- One row: the last day on which a payment was made, up to the period's end.
select max(entry_date) as last_paid
from federal_entry
where rule = 'payment' and entry_date <= :last_day
