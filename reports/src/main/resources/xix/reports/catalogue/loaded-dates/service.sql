-- One row: the first and last day of service of a final claim.
select 'services' as things, min(service_from) as earliest, max(service_from) as latest
from claim
where is_final
