-- One row: the first and last quarter with an invoice or an adjustment.
select 'rebate invoices' as things, min(quarter) as earliest, max(quarter) as latest
from rebate_entry
