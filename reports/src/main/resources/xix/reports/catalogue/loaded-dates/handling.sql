-- One row: the first and last day on which a claim was received or decided.
select 'claims' as things, min(coalesce(received_date, paid_date)) as earliest, max(coalesce(paid_date, received_date)) as latest
from claim
