-- Capitation for a month that begins after the member's death.
-- kind: overpayment
-- finds: capitation
-- needs: [death_dates, capitation]

select payment.payment_id, 'The member died on ' || cast(member.death_date as varchar) as detail
from {capitation} as payment
inner join member on member.member_id = payment.member_id
where payment.first_day > member.death_date
