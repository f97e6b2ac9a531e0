-- One row: the lines that meet one condition.
select count(*) from ${facts} as line where ${condition}
