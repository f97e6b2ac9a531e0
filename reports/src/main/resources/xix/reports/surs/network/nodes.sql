-- One row per provider who bills, and per provider who prescribes or refers.
select * from nodes
