-- One row per exclusion, with the first day on which it no longer bars payment. A supplement may give that day.
select
    excluded_npi,
    translate(upper(excluded_business_name), ' ,.-''&', '') as business,
    translate(upper(excluded_first_name), ' ,.-''&', '') as given,
    translate(upper(coalesce(excluded_middle_name, '')), ' ,.-''&', '') as middle,
    translate(upper(excluded_last_name), ' ,.-''&', '') as family,
    exclusion_date,
    least(
        coalesce(min(reinstatement_date), date '9999-12-31'),
        coalesce(min(case when waiver_state = :state_code then waiver_date end), date '9999-12-31')
    ) as lifted
from oig_exclusion
group by 1, 2, 3, 4, 5, 6
