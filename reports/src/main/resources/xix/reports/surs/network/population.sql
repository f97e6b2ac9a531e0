-- One row: the members served.
select count(distinct member_id) as members from served
