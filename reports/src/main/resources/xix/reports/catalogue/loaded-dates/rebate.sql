-- One row: the first and last quarter with a paid drug line.
select 'drug lines' as things, min(period) as earliest, max(period) as latest
from rebate_line
