-- The surgeon's office visit within a surgery's global period, with no modifier that sets it apart.
-- kind: overpayment
-- finds: lines
-- needs: [codes]

with global_codes as (
    select billed.procedure_code, try_cast(codes.code_value as integer) as days
    from (select distinct procedure_code from {lines} as line where {procedure_code in global_days}) as billed
    inner join {rows of global_days} as codes on billed.procedure_code between codes.first_code and codes.last_code
)

select
    visit.claim_id,
    visit.line_number,
    'Within ' || cast(global_codes.days as varchar) || ' days of the surgery on claim ' || surgery.claim_id as detail
from {lines} as surgery
inner join global_codes on global_codes.procedure_code = surgery.procedure_code
inner join {lines} as visit
    on visit.member_id = surgery.member_id
    and coalesce(visit.rendering_provider_id, visit.billing_provider_id)
        = coalesce(surgery.rendering_provider_id, surgery.billing_provider_id)
where surgery.claim_type = 'professional'
    and not {surgery.modifiers has no_aftercare_modifier}
    and {visit.procedure_code in office_visit}
    and not {visit.modifiers has global_modifier}
    and date_diff('day', surgery.service_from, visit.service_from) between 1 and global_codes.days
