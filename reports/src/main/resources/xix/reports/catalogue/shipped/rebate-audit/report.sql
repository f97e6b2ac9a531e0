-- One row per drug, quarter, quantity and payment among the invoiced lines, from which the usual figures are taken.
select ndc, period, units, medicaid_paid + non_medicaid_paid as paid, count(*) as lines
from rebate_line
where exclusion is null
    and period <= :last_quarter
    and cast(substr(period, 1, 4) as integer) >= cast(substr(:first_quarter, 1, 4) as integer) - 1
group by ndc, period, units, medicaid_paid + non_medicaid_paid
