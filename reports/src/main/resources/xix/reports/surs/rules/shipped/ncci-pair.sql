-- A procedure paid beside one that includes it, under an NCCI edit in force and with no modifier that allows it.
-- kind: overpayment
-- finds: lines
-- needs: [ncci_pairs, codes]

select included.claim_id, included.line_number, included.procedure_code || ' is part of ' || main.procedure_code as detail
from {edited} as included
inner join {edited} as main
    on main.member_id = included.member_id
    and main.billing_provider_id = included.billing_provider_id
    and main.performer_id = included.performer_id
    and main.service_from = included.service_from
    and main.procedure_code <> included.procedure_code
inner join ncci_pair as edit
    on edit.edit_setting = included.edit_setting
    and edit.column_one = main.procedure_code
    and edit.column_two = included.procedure_code
where main.paid_amount > 0
    and included.service_from between edit.effective_date and coalesce(edit.deletion_date, date '9999-12-31')
    and (
        edit.modifier_indicator = 0
        or (edit.modifier_indicator = 1 and not {included.modifiers has ncci_modifier} and not {main.modifiers has ncci_modifier})
    )
