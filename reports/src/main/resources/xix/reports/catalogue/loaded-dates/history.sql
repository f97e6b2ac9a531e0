-- One row: the first and last day of the payments that a projection can rest on.
select 'payments' as things, min(entry_date) as earliest, max(entry_date) as latest
from federal_entry
where rule = 'payment'
