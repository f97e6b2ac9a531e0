-- One row per member who is eligible in the period, with the latest aid category.
select member_id, count(*) as months, max_by(aid_category, month) as aid_category
from member_month
where month between :first_month and :last_month
group by member_id
