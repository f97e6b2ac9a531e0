-- One row per quarter, summary line, service line, prior quarter, funding and match rate.
select
    quarter,
    summary_line,
    service_line,
    prior_quarter,
    funding,
    match_rate,
    sum(amount) as total_computable
from federal_entry
where destination = :destination
    and entry_date between :first_day and :last_day
group by quarter, summary_line, service_line, prior_quarter, funding, match_rate
