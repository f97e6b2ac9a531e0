-- One row per subject, with its volume and the type of most of its claims.
select subject_id, counterparts, claims, paid_amount, has_facility_care, claim_type
from (
    select
        subject_id,
        claim_type,
        sum(counterparts) over (partition by subject_id) as counterparts,
        sum(claims) over (partition by subject_id) as claims,
        sum(paid_amount) over (partition by subject_id) as paid_amount,
        bool_or(claim_type = 'long_term_care') over (partition by subject_id) as has_facility_care,
        row_number() over (partition by subject_id order by claims desc, claim_type) as place
    from (
        select subject_id, claim_type, count_if(turn = 1) as counterparts, sum(claims) as claims, sum(paid_amount) as paid_amount
        from (
            select
                subject_id,
                claim_type,
                count(distinct claim_id) as claims,
                sum(paid_amount) as paid_amount,
                row_number() over (partition by subject_id, counterpart_id order by claim_type) as turn
            from ${studied} as line
            group by subject_id, counterpart_id, claim_type
        ) as pairs
        group by subject_id, claim_type
    ) as types
) as placed
where place = 1
