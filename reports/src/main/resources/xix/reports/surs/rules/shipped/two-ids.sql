-- Capitation for one person and month under a second identifier. The one that was paid first stands.
-- kind: overpayment
-- finds: capitation
-- needs: [member_keys, capitation]

select payment_id, 'The same person and month as payment ' || first_payment_id as detail
from (
    select
        payment.payment_id,
        payment.member_id,
        first_value(payment.payment_id) over same as first_payment_id,
        first_value(payment.member_id) over same as first_member_id
    from {capitation} as payment
    inner join member_key on member_key.member_id = payment.member_id
    inner join member_identity as person on person.member_id = payment.member_id
    window same as (
        partition by member_key.person_key, person.birth_date, payment.coverage_month
        order by payment.paid_date, payment.payment_id
    )
) as paid
where member_id <> first_member_id
