-- One row: the first and last day on which anything was spent.
select min(entry_date) as earliest, max(entry_date) as latest
from ledger_entry
where kind in ('claim_payment', 'claim_reversal', 'capitation', 'payout')
