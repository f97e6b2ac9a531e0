-- One row per young member with care in the year, paid, denied or pended. What was replaced or voided does not count.
with served as (
    select line.member_id, line.service_from, line.claim_type, line.procedure_code, line.diagnosis_codes, line.tooth, line.billing_provider_id
    from claim_line as line
    inner join member on member.member_id = line.member_id
    where (line.is_final or (line.status <> 'paid' and line.action <> 'void'))
        and line.claim_type <> 'pharmacy'
        and member.birth_year >= year(:first_day) - 21
        and line.service_from >= :first_day
),

marked as (
    select
        served.*,
        {procedure_code in epsdt_screen}
            or ({procedure_code in epsdt_screen_by_diagnosis} and {diagnosis_codes has epsdt_screen_diagnosis}) as is_screen,
        claim_type = 'dental' or {provider.provider_type in dentist_type} as is_by_dentist
    from served
    left join provider on provider.provider_id = served.billing_provider_id
    where service_from <= :last_day
        and (
            {procedure_code in epsdt_screen} or {procedure_code in epsdt_screen_by_diagnosis} or {procedure_code in dental_service}
            or {procedure_code in oral_health_service} or {procedure_code in lead_test}
        )
),

-- Claims show no referral, so other care soon after a screen with an abnormal finding stands for one.
referred as (
    select distinct screen.member_id
    from marked as screen
    inner join served as later on later.member_id = screen.member_id
    where screen.is_screen
        and {screen.diagnosis_codes has abnormal_screen_diagnosis}
        and date_diff('day', screen.service_from, later.service_from) between 1 and 90
        and not {later.procedure_code in epsdt_screen}
)

select
    marked.member_id,
    count(distinct case when is_screen then service_from end) as screens,
    count(referred.member_id) as referred,
    count(case when is_by_dentist and {procedure_code in dental_service} then 1 end) as dental,
    count(case when is_by_dentist and {procedure_code in dental_preventive} then 1 end) as preventive,
    count(case when is_by_dentist and {procedure_code in dental_treatment} then 1 end) as treatment,
    count(case when {procedure_code in dental_sealant} and {tooth in permanent_molar} then 1 end) as sealant,
    count(case when is_by_dentist and {procedure_code in dental_diagnostic} then 1 end) as diagnostic,
    count(case when not is_by_dentist and ({procedure_code in dental_service} or {procedure_code in oral_health_service}) then 1 end) as non_dentist,
    count(case when {procedure_code in dental_preventive} or {procedure_code in oral_health_service} then 1 end) as any_preventive,
    count(distinct case
        when {procedure_code in lead_test}
            and ({diagnosis_codes has epsdt_screen_diagnosis} or {diagnosis_codes has lead_screen_diagnosis})
            and not {diagnosis_codes has lead_poisoning_diagnosis}
        then service_from
    end) as lead_tests
from marked
left join referred on referred.member_id = marked.member_id
group by marked.member_id
