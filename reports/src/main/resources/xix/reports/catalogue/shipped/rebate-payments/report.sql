-- One row per row of a labeler's statement.
select
    case when is_held then 'held' else 'applied' end as status,
    labeler_code, payment_id, received_date, form, program, record_type, ndc, period, units_paid, disputed_units,
    adjustment_codes, dispute_codes, amount, offset_amount, interest_paid
from rebate_payment
where received_date between :first_day and :last_day
    and :labeler in ('', labeler_code)
order by is_held desc, labeler_code, received_date, payment_id, form, program, period, record_type, ndc
