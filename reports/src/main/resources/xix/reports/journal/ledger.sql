-- One row per day on which money moved.
select entry_date, sum(amount) as amount
from ledger_entry
where entry_date between :first_day and :last_day
group by entry_date
