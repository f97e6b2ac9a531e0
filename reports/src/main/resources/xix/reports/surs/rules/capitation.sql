-- One row per capitation payment that a rule finds. It has no lines, which the line number below zero stands for.
select
    found.*,
    payment.payment_id as record_id,
    -1 as line_number,
    payment.member_id,
    payment.mco_id as provider_id,
    payment.first_day as service_date,
    cast(null as varchar) as plan_id,
    payment.paid_amount
from (${rule}
) as found
inner join {capitation} as payment on payment.payment_id = found.payment_id
