-- One row per paid line of a final claim or encounter.
select * from claim_line where is_final and status = 'paid'
