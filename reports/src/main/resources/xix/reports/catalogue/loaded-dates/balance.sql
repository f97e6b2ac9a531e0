-- One row: the first and last day on which a receivable was set up.
select 'receivables' as things, min(setup_date) as earliest, max(setup_date) as latest
from receivable
