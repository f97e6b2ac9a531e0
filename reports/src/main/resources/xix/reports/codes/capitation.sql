-- One row per capitation payment, with what remains of it. Recoupments for a member, plan and month undo the oldest first.
select *
from (
    select
        payment_id,
        member_id,
        mco_id,
        coverage_month,
        cast(coverage_month || '-01' as date) as first_day,
        paid_date,
        least(
            amount,
            sum(greatest(amount, 0)) over (
                partition by member_id, mco_id, coverage_month order by paid_date, payment_id rows unbounded preceding
            ) + sum(least(amount, 0)) over (partition by member_id, mco_id, coverage_month)
        ) as paid_amount
    from capitation
    where coverage_month between :first_month and :last_month
) as payments
where paid_amount > 0
