-- One row per subject with visits of one day.
select
    subject_id,
    sum(visits) as visits,
    cast(sum(visits * (visits - 1)) / 2 as bigint) as same_day_pairs,
    sum(case when visits > 1 then visits else 0 end) as crowded_visits
from (
    select subject_id, count(distinct counterpart_id) as visits
    from ${studied} as line
    where nights = 0
    group by subject_id, visit_day
) as days
group by subject_id
