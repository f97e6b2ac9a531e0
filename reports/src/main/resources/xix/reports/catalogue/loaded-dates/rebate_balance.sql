-- One row: the first and last quarter whose units are invoiced.
select 'invoiced units' as things, min(period) as earliest, max(period) as latest
from rebate_entry
