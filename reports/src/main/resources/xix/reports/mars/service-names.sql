-- One row per service category that has a name.
select service_category, name from service_category where name is not null
