-- One row per month of payment, service category and aid category.
with payments as (
    select
        substr(cast(entry_date as varchar), 1, 7) as month,
        service_category,
        aid_category,
        amount
    from ledger_entry
    where kind in ('claim_payment', 'claim_reversal', 'capitation', 'payout')
        and entry_date between :first_day and :last_day
),

totals as (
    select month, service_category, aid_category, sum(amount) as paid_amount
    from payments
    group by month, service_category, aid_category
)

select
    totals.month,
    totals.service_category,
    services.name as service_category_name,
    totals.aid_category,
    aid.name as aid_category_name,
    totals.paid_amount
from totals
left join service_category as services on services.service_category = totals.service_category
left join aid_category as aid on aid.aid_category = totals.aid_category
order by totals.month, totals.service_category nulls last, totals.aid_category nulls last
