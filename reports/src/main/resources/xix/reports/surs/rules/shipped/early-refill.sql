-- A drug filled again before enough of the last fill was used.
-- kind: lead
-- finds: lines
-- needs: [days_supply]
-- parameters: {percent_used: 75, percent_if_controlled: 85}

select
    claim_id,
    line_number,
    'Filled ' || cast(days_since as varchar) || ' days into a supply of ' || cast(supply_before as varchar) as detail
from (
    select
        claim_id,
        line_number,
        dea_schedule,
        date_diff('day', lag(service_from) over own, service_from) as days_since,
        lag(days_supply) over own as supply_before,
        lag(claim_id) over own as claim_before
    from {fills} as fill
    where drug_code is not null and service_from <= :last_day
    window own as (partition by member_id, drug_code order by service_from, family_id, line_number)
) as fills
where claim_before <> claim_id
    and 100 * days_since
        < supply_before * case when dea_schedule is null then cast(:percent_used as integer) else cast(:percent_if_controlled as integer) end
