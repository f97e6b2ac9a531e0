-- One row per service category.
select service_category, count(distinct member_id) as members from {spending} as spent group by service_category
