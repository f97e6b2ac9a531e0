-- One row per T-MSIS file and payer, with two counts for each test of paid claims.
select file, paid_by ${sums}
from (
    select
        claim.*,
        case claim_type when 'inpatient' then 'IP' when 'long_term_care' then 'LT' when 'pharmacy' then 'RX' else 'OT' end as file,
        case when is_encounter then 'plan' else 'state' end as paid_by,
        lpad(bill_type, 4, '0') as bill,
        action = 'original' and medicare_allowed_amount is null as is_plain,
        provider.provider_id is not null as is_provider_known,
        provider.npi,
        member.member_id is not null as is_member_known
    from claim
    left join provider on provider.provider_id = claim.billing_provider_id
    left join member on member.member_id = claim.member_id
    where status = 'paid' and action <> 'void' and paid_date between :first_day and :last_day
) as claim
group by file, paid_by
