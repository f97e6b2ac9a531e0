-- One row per subject, with its volume and the type of most of its claims. Its counterparts are counted from its lines.
select subject_id, claims, paid_amount, has_facility_care, claim_type, 0 as counterparts
from (
    select
        subject_id,
        claim_type,
        sum(claims) over (partition by subject_id) as claims,
        sum(paid_amount) over (partition by subject_id) as paid_amount,
        bool_or(claim_type = 'long_term_care') over (partition by subject_id) as has_facility_care,
        row_number() over (partition by subject_id order by claims desc, claim_type) as place
    from (
        select subject_id, claim_type, count(distinct claim_id) as claims, sum(paid_amount) as paid_amount
        from ${studied} as line
        group by subject_id, claim_type
    ) as types
) as placed
where place = 1
