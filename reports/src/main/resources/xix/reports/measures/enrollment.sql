-- One row per member and month of eligibility that the period touches.
select
    cast(month || '-01' as date) as counted_day,
    cast(month || '-01' as date) as service_day,
    member_id,
    aid_category,
    funding as program,
    mco_id as plan_id
from member_month
where month between :first_month and :last_month
