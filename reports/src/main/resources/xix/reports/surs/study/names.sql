-- One row per number that the lines use.
select * from ${numbered} as numbered order by list, number
