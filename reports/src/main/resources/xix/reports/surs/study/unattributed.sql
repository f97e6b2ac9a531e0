-- One row: the final paid claims of the period that name no billing provider.
select count(*) as claims, coalesce(sum(paid_amount), 0) as paid_amount
from claim
where is_final and status = 'paid' and billing_provider_id is null and service_from between :first_day and :last_day
