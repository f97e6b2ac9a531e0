-- A drug that a practitioner gave, paid with no NDC of 11 digits, so that its rebate is lost.
-- kind: lead
-- finds: lines
-- needs: [codes]

select claim_id, line_number, procedure_code || ' has no valid NDC' as detail
from {lines} as line
where claim_type in ('professional', 'outpatient')
    and ({procedure_code in injected_drug} or procedure_code in (select procedure_code from drug_unit_conversion))
    and (ndc is null or length(ndc) <> 11 or translate(ndc, '0123456789', '') <> '' or ndc = '00000000000')
