-- One row per day and row of a federal form. It starts with the quarter, whose running totals decide the rounding.
select
    entry_date,
    quarter,
    destination,
    summary_line,
    service_line,
    prior_quarter,
    funding,
    match_rate,
    sum(amount) as amount
from federal_entry
where quarter >= :first_quarter and entry_date <= :last_day
group by entry_date, quarter, destination, summary_line, service_line, prior_quarter, funding, match_rate
order by entry_date
