-- One row per month of service and month of payment, for claims and their reversals.
select substr(cast(service_day as varchar), 1, 7) as served, substr(cast(entry_date as varchar), 1, 7) as paid_in, sum(amount) as amount
from (
    select service_day, entry_date, sum(amount) as amount
    from {spending} as spent
    where kind in ('claim_payment', 'claim_reversal')
    group by service_day, entry_date
) as days
group by 1, 2
