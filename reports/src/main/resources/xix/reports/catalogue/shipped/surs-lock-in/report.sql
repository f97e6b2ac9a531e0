-- One row per set of criteria in force by the period's end, latest first.
select in_force_from, window_days, criteria_needed, prescribers, pharmacies, emergency_visits, opioid_fills, daily_mme
from lock_in_criteria
where in_force_from <= :last_day
order by in_force_from desc
