-- One row per quarter's rate of a drug that has a line left off in the period.
select ndc, period, unit_rebate_amount
from rebate_rate
where ndc in (
    select ndc
    from rebate_line
    where exclusion is not null and period between :first_quarter and :last_quarter
)
