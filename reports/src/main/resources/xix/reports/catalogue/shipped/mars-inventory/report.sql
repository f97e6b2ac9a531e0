-- One row per claim type: fee-for-service claims received and undecided on the period's last day, by age.
select
    claim_type,
    count(case when days <= 30 then 1 end) as up_to_30,
    count(case when days between 31 and 60 then 1 end) as up_to_60,
    count(case when days between 61 and 90 then 1 end) as up_to_90,
    count(case when days > 90 then 1 end) as over_90,
    count(case when days is null then 1 end) as undated,
    count(*) as claims,
    coalesce(sum(days), 0) as days_waited,
    count(days) as dated,
    coalesce(sum(billed_amount), 0) as billed_amount
from (
    select claim_type, billed_amount, date_diff('day', received_date, :last_day) as days
    from {claims} as claim
    where not is_encounter
        and (
            (status = 'pended' and coalesce(received_date, service_day) <= :last_day)
            or (paid_date > :last_day and received_date <= :last_day)
        )
) as waiting
group by claim_type
order by claim_type
