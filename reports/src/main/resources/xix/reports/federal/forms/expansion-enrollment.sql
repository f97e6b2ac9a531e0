-- One row per month and aid category of expansion adults.
select aid_category, month, count(*) as members
from member_month
where funding = 'expansion_adult'
    and month between :first_month and :last_month
group by aid_category, month
