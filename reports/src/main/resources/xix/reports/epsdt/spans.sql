-- One row per span in the year that gives EPSDT to someone who may be under 21.
select
    span.member_id,
    person.birth_date,
    span.start_date,
    span.end_date,
    {span.aid_category in medically_needy_category} as is_medically_needy,
    category.funding = 'medicaid_chip' as is_chip,
    span.mco_id is not null as is_managed
from eligibility_span as span
inner join member_identity as person on person.member_id = span.member_id
inner join aid_category as category on category.aid_category = span.aid_category
where span.start_date <= :last_day
    and coalesce(span.end_date, :first_day) >= :first_day
    and year(person.birth_date) >= year(:first_day) - 21
    and category.funding not in ('separate_chip', 'state_only')
    and not {span.aid_category in no_epsdt_category}
    and span.member_id in (select member_id from {enrollment} as enrolled)
