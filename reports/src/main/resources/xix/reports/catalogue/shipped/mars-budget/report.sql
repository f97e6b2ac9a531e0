-- One row per line of each budget that holds the period's last day.
select budget_from, budget_to, service_category, budget_amount
from {budgets} as budget
where :last_day between budget_from and budget_to
order by budget_from, budget_to
