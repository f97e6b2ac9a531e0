-- One row per paid line of a final claim that starts in the period, with the subject that it counts for.
select *
from (
    select
        line.*,
        case :role
            when 'billing_provider' then claim.billing_provider_id
            when 'rendering_provider' then line.rendering_provider_id
            when 'prescriber' then line.prescriber_id
            else line.member_id
        end as subject_id,
        case :role when 'member' then coalesce(claim.billing_provider_id, '') else line.member_id end as counterpart_id,
        case when line.claim_type in ('inpatient', 'long_term_care') then claim.service_from else line.service_from end
            as visit_day,
        date_diff('day', claim.service_from, claim.service_to) as nights
    from {lines} as line
    inner join claim on claim.claim_id = line.claim_id
    where claim.service_from between :first_day and :last_day
) as line
where subject_id is not null and ${where}
