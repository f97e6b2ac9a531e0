-- Home, personal or day care strictly between admission and discharge, and not on therapeutic leave.
-- kind: overpayment
-- finds: lines
-- needs: [stays, codes]

select care.claim_id, care.line_number, 'During the stay on claim ' || stay.claim_id as detail
from {lines} as care
inner join {stays} as stay
    on stay.member_id = care.member_id
    and care.service_from >= stay.service_from
    and care.service_from > stay.admitted
    and coalesce(care.service_to, care.service_from) <= stay.service_to
    and (coalesce(care.service_to, care.service_from) < stay.service_to or stay.patient_status = '30')
left join service_category as category on category.service_category = care.service_category
where care.claim_type in ('professional', 'outpatient')
    and ({care.procedure_code in home_care} or {care.revenue_code in home_care_revenue} or {category.cms64_line in home_care_line})
    and not exists (
        select 1
        from {lines} as away
        where away.claim_id = stay.claim_id
            and {away.revenue_code in therapeutic_leave_revenue}
            and care.service_from between away.service_from and coalesce(away.service_to, away.service_from)
    )
