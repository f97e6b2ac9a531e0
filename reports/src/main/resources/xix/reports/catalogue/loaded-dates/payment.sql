-- One row: the first and last day on which money moved.
select 'payments' as things, min(entry_date) as earliest, max(entry_date) as latest
from ledger_entry
