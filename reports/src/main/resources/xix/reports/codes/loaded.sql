-- One row per code or range in the state's own value sets.
select value_set, first_code, last_code, code_value
from value_set
order by value_set, first_code, last_code, code_value
