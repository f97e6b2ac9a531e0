-- One row per lock-in that touches the period.
select member_id, locked_from, locked_to, locked_pharmacy_id
from lock_in
where locked_from <= :last_day and coalesce(locked_to, :first_day) >= :first_day
order by member_id, locked_from
