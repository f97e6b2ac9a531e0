-- One row per billing provider with a final paid claim, fee-for-service or encounter, served in the period.
with claims as (
    select claim_id, billing_provider_id as provider_id, claim_type, member_id, paid_amount
    from claim
    where is_final
        and status = 'paid'
        and billing_provider_id is not null
        and service_from between :first_day and :last_day
),

claim_totals as (
    select provider_id, count(distinct member_id) as members, count(*) as claims, sum(paid_amount) as paid_amount
    from claims
    group by provider_id
),

claim_types as (
    select
        provider_id,
        claim_type,
        row_number() over (partition by provider_id order by count(*) desc, claim_type) as place
    from claims
    group by provider_id, claim_type
),

-- Office and emergency visits, which are billed at one of several levels.
graded_codes (procedure_code, is_top) as (
    values
        ('99201', 0), ('99202', 0), ('99203', 0), ('99204', 0), ('99205', 1),
        ('99211', 0), ('99212', 0), ('99213', 0), ('99214', 0), ('99215', 1),
        ('99281', 0), ('99282', 0), ('99283', 0), ('99284', 0), ('99285', 1)
),

visits as (
    select
        claims.provider_id,
        count(*) as lines,
        -- A drug's units measure its dose, so one injection of 150 mg counts as one service and not as 150.
        sum(
            case
                when claim_line.ndc is not null or claim_line.procedure_code like 'J%' then 1
                else claim_line.units
            end
        ) as units,
        max(graded_codes.is_top) as is_top
    from claims
    inner join claim_line on claim_line.claim_id = claims.claim_id
    left join graded_codes on graded_codes.procedure_code = claim_line.procedure_code
    where claim_line.status = 'paid'
    group by claims.provider_id, claims.member_id, claim_line.service_from
),

visit_totals as (
    select
        provider_id,
        count(*) as visits,
        sum(lines) as lines,
        sum(units) as units,
        count(is_top) as graded_visits,
        sum(is_top) as top_level_visits
    from visits
    group by provider_id
)

select
    claim_totals.provider_id,
    provider.name,
    provider.provider_type,
    provider.specialty,
    claim_types.claim_type,
    claim_totals.members,
    claim_totals.claims,
    claim_totals.paid_amount,
    coalesce(visit_totals.visits, 0) as visits,
    coalesce(visit_totals.lines, 0) as lines,
    coalesce(visit_totals.units, 0) as units,
    coalesce(visit_totals.graded_visits, 0) as graded_visits,
    coalesce(visit_totals.top_level_visits, 0) as top_level_visits
from claim_totals
inner join claim_types on claim_types.provider_id = claim_totals.provider_id and claim_types.place = 1
left join visit_totals on visit_totals.provider_id = claim_totals.provider_id
left join provider on provider.provider_id = claim_totals.provider_id
