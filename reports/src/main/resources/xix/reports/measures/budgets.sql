-- One row per service category and budget period.
select budget_from, budget_to, service_category, budget_amount from budget
