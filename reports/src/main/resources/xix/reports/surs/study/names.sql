-- One row per number that the lines use. A procedure has the conditions that it meets by itself.
select list, name, number, ${conditions} as conditions
from (
    select *, case when list = 'code' and length(name) = 5 then name end as procedure_code from ${numbered} as numbered
) as names
order by list, number
