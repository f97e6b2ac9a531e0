-- One row per slice of the CHIP forms up to the period's end. The limit tells them apart by form and line alone.
select
    quarter,
    destination,
    cast(null as varchar) as summary_line,
    service_line,
    cast(null as varchar) as prior_quarter,
    cast(null as varchar) as funding,
    cast(null as decimal) as match_rate,
    cast(null as varchar) as rate_kind,
    cast(null as varchar) as waiver,
    cast(null as varchar) as recovery_source,
    cast(null as varchar) as held_reason,
    cast(null as varchar) as receivable,
    false as is_release,
    sum(amount) as total_computable
from federal_entry
where destination in ('cms-21', 'cms-64-21')
    and entry_date <= :last_day
group by quarter, destination, service_line
