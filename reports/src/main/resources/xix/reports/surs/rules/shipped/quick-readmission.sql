-- An unplanned return to the same hospital for a related diagnosis. On the day of discharge it should be one claim.
-- kind: lead
-- finds: lines
-- needs: [stays, diagnoses]
-- parameters: {days: 30}

with hospital_stays as (
    select stay.*, principal.diagnosis
    from {stays} as stay
    inner join (
        select claim_id, min_by(split_part(diagnosis_codes, ' ', 1), line_number) as diagnosis
        from {lines} as line
        where claim_type = 'inpatient' and diagnosis_codes is not null
        group by claim_id
    ) as principal on principal.claim_id = stay.claim_id
)

select
    line.claim_id,
    line.line_number,
    'Admitted ' || cast(date_diff('day', earlier.service_to, stay.admitted) as varchar) || ' days after claim ' || earlier.claim_id
        as detail
from hospital_stays as stay
inner join hospital_stays as earlier
    on earlier.member_id = stay.member_id
    and earlier.billing_provider_id = stay.billing_provider_id
    and substr(earlier.diagnosis, 1, 3) = substr(stay.diagnosis, 1, 3)
    and earlier.admitted < stay.admitted
inner join {lines} as line on line.claim_id = stay.claim_id
where date_diff('day', earlier.service_to, stay.admitted) between 0 and cast(:days as integer)
    and coalesce(earlier.patient_status, '') <> '30'
    and not {stay.diagnosis has planned_care_diagnosis}
