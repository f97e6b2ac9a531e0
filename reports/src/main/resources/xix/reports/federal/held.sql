-- One row: the families and payments with money held in the period, and its net amount.
with held as (
    select sum(amount) as amount
    from federal_entry
    where destination = 'held'
        and entry_date between :first_day and :last_day
        and not (rule = 'change_to_filed_quarter' and amount < 0)
    group by coalesce(family_id, record_id), record_kind, held_reason
    having sum(amount) <> 0
)

select count(*) as payments, coalesce(sum(amount), 0) as amount
from held
