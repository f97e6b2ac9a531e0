-- One row per table or view in a schema.
select table_name
from information_schema.tables
where table_schema = ?
