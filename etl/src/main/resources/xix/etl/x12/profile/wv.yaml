# West Virginia's encounter 835 companion guide. The payee is the plan, even where an NPI names it.
service_category_counts: always
zero_pay_is_encounter: always
