-- One row per quarter up to the period's end, CHIP form and service line.
select quarter, destination, service_line, sum(amount) as total_computable
from federal_entry
where destination in ('cms-21', 'cms-64-21')
    and entry_date <= :last_day
group by quarter, destination, service_line
