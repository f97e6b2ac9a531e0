-- One row: the members served, and those served by a tribal provider.
select count(distinct member_id) as members, count(distinct case when provider.is_tribal then member_id end) as tribal_members
from served
left join provider on provider.provider_id = served.provider_id
