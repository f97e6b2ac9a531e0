-- One row per reason for which drug lines of the period are left off the invoice.
select exclusion, count(*) as lines
from rebate_line
where exclusion is not null
    and period between :first_quarter and :last_quarter
group by exclusion
order by exclusion
