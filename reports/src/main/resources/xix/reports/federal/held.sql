-- One row: the families and payments with money held in the period, and its net amount.
with held as (
    select sum(amount) as amount
    from federal_entry
    where destination = 'held'
        and entry_date between :first_day and :last_day
    group by coalesce(family_id, record_id), family_id is null, held_reason
    having sum(amount) <> 0
)

select count(*) as payments, coalesce(sum(amount), 0) as amount
from held
