-- One row: the last day on which a claim was paid.
select max(paid_date) from claim where status = 'paid'
