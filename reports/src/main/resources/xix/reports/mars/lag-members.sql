-- One row per month of service.
select substr(cast(service_day as varchar), 1, 7) as served, count(distinct member_id) as members
from {spending} as spent
where kind = 'claim_payment'
group by 1
