-- A service that starts after the member's death. A rental is payable through the month of death.
-- kind: overpayment
-- finds: lines
-- needs: [death_dates]

select line.claim_id, line.line_number, 'The member died on ' || cast(member.death_date as varchar) as detail
from {lines} as line
inner join member on member.member_id = line.member_id
where line.service_from > member.death_date
    and not ({line.modifiers has rental_modifier} and date_trunc('month', line.service_from) <= member.death_date)
