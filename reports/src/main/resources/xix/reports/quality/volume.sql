-- One row per kind of record and month.
select 'claim_volume' as test, file, paid_by, substr(cast(paid_date as varchar), 1, 7) as month, sum(records) as records
from (
    select
        case claim_type when 'inpatient' then 'IP' when 'long_term_care' then 'LT' when 'pharmacy' then 'RX' else 'OT' end as file,
        case when is_encounter then 'plan' else 'state' end as paid_by,
        paid_date,
        count(*) as records
    from claim
    where status = 'paid' and paid_date between :first_day and :last_day
    group by 1, 2, 3
) as days
group by 2, 3, 4
union all
select 'premium_volume', '', '', coverage_month, count(*)
from capitation
where coverage_month between :first_month and :last_month
group by coverage_month
union all
select 'member_volume', '', '', month, count(*) from member_month where month between :first_month and :last_month group by month
