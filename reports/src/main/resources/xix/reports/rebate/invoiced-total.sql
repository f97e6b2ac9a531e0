-- One row: what the period's national invoices ask, and what Medicaid paid for those drugs.
select coalesce(sum(rebate_amount), 0) as rebate_amount, coalesce(sum(medicaid_paid), 0) as medicaid_paid
from rebate_entry
where program = 'national' and period between :first_quarter and :last_quarter
