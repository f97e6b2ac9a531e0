-- Rent for equipment beyond the months of the cap, or after it was bought.
-- kind: overpayment
-- finds: lines
-- needs: [modifiers]
-- parameters: {months: 13, useful_days: 1825}

with equipment as (
    select *, {modifiers has rental_modifier} as is_rented, {modifiers has purchase_modifier} as is_bought
    from {lines} as line
    where {procedure_code in equipment} and not {procedure_code in uncapped_rental}
)

select
    rental.claim_id,
    rental.line_number,
    case when bool_or(earlier.is_bought) then 'Rented after it was bought' else 'Rented beyond the cap' end as detail
from equipment as rental
inner join equipment as earlier
    on earlier.member_id = rental.member_id
    and earlier.procedure_code = rental.procedure_code
    and date_diff('day', earlier.service_from, rental.service_from) between 0 and cast(:useful_days as integer)
where rental.is_rented
group by rental.claim_id, rental.line_number
having bool_or(earlier.is_bought and earlier.service_from < rental.service_from)
    or count(distinct case when earlier.is_rented then date_trunc('month', earlier.service_from) end) > cast(:months as integer)
