-- One row per reason. A claim with several on its 835 counts under that of the most dollars.
with denied as (
    select claim_id, billed_amount
    from {claims} as claim
    where not is_encounter
        and status = 'denied'
        and case :basis when 'service' then service_day else paid_date end between :first_day and :last_day
),

remitted as (
    select claim_id, reason_code
    from (
        select
            denied.claim_id,
            reason_code,
            row_number() over (partition by denied.claim_id order by sum(amount) desc, reason_code) as place
        from denied
        inner join claim_adjustment on claim_adjustment.claim_id = denied.claim_id
        where not is_other_payer
        group by denied.claim_id, reason_code
    ) as reasons
    where place = 1
)

select
    coalesce(given.denial_code, remitted.reason_code) as denial_code,
    max(given.denial_text) as denial_text,
    count(*) as claims,
    coalesce(sum(denied.billed_amount), 0) as billed_amount,
    sum(count(*)) over () as all_denied
from denied
left join denial_reason as given on given.claim_id = denied.claim_id
left join remitted on remitted.claim_id = denied.claim_id
group by 1
order by 3 desc, 1 nulls last
