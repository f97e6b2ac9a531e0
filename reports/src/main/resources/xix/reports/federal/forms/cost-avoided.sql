-- One row: what other payers paid on Medicaid claims. A family counts once, in the quarter it was first paid.
select
    coalesce(sum(case when claim.medicare_allowed_amount > 0 then claim.third_party_paid end), 0) as medicare,
    coalesce(sum(case when coalesce(claim.medicare_allowed_amount, 0) <= 0 then claim.third_party_paid end), 0)
        as other_insurance
from claim
join member_month
    on member_month.member_id = claim.member_id
    and member_month.month = substr(cast(claim.service_from as varchar), 1, 7)
where claim.is_final
    and not claim.is_encounter
    and claim.third_party_paid <> 0
    and claim.first_paid_date between :first_day and :last_day
    and member_month.funding in ('medicaid', 'expansion_adult', 'cancer_treatment')
