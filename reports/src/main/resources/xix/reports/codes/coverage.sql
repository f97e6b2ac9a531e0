-- One row per unbroken run of a member's eligibility. Spans that touch or overlap are one run.
select member_id, min(start_date) as starts, max(ends) as ends
from (
    select *, sum(opens) over (partition by member_id order by start_date, ends) as run
    from (
        select
            *,
            case
                when date_diff('day', max(ends) over (
                    partition by member_id order by start_date, ends rows between unbounded preceding and 1 preceding
                ), start_date) <= 1
                then 0 else 1
            end as opens
        from (select distinct member_id, start_date, coalesce(end_date, date '9999-12-31') as ends from eligibility_span) as spans
    ) as marked
) as runs
group by member_id, run
