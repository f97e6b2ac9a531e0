-- One row per paid pharmacy line, with what the drug file says of its NDC.
select
    line.claim_id,
    line.line_number,
    line.family_id,
    line.member_id,
    line.billing_provider_id,
    line.prescriber_id,
    line.service_from,
    line.days_supply,
    line.paid_amount,
    coalesce(drug.generic_code, line.ndc) as drug_code,
    drug.dea_schedule,
    drug.is_brand,
    drug.drug_class = 'OPIOID' or drug.mme_per_unit > 0 as is_opioid,
    cast(line.ndc_quantity as decimal(15, 3)) * drug.mme_per_unit as mme
from {lines} as line
left join drug on drug.ndc = line.ndc
where line.claim_type = 'pharmacy'
