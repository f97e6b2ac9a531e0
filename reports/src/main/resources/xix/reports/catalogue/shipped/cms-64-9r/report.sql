-- One row per quarter and form line that has rebate receipts.
select quarter, destination, service_line, -sum(amount) as received
from federal_entry
where record_kind = 'rebate'
    and entry_date between :first_day and :last_day
    and coalesce(held_reason, '') <> 'unknown_rebate_invoice'
group by quarter, destination, service_line
