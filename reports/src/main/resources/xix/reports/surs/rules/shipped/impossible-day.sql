-- More timed work under one rendering provider than a day or a week holds. Past 1,440 minutes it cannot have happened.
-- kind: lead
-- finds: providers
-- needs: [rendering_providers, codes]
-- parameters: {minutes_a_day: 960, hours_a_week: 100}

with timed as (
    select billed.procedure_code, max(try_cast(codes.code_value as integer)) as minutes
    from (select distinct procedure_code from {lines} as line where service_from between :first_day and :last_day) as billed
    inner join {rows of timed_minutes} as codes on billed.procedure_code between codes.first_code and codes.last_code
    group by billed.procedure_code
),

days as (
    select line.rendering_provider_id, line.service_from, sum(coalesce(line.units, 1) * timed.minutes) as minutes
    from {lines} as line
    inner join timed on timed.procedure_code = line.procedure_code
    where line.service_from between :first_day and :last_day
        and line.rendering_provider_id is not null
        and line.claim_type = 'professional'
        and coalesce(line.service_to, line.service_from) = line.service_from
        and not {line.modifiers has group_modifier}
    group by line.rendering_provider_id, line.service_from
),

weeks as (
    select *, sum(minutes) over (partition by rendering_provider_id, date_trunc('week', service_from)) as in_week from days
)

select
    rendering_provider_id as subject_id,
    'Up to ' || cast(cast(max(minutes) as bigint) as varchar) || ' minutes in a day, and '
        || cast(cast(max(in_week) as bigint) as varchar) || ' in a week' as detail
from weeks
group by rendering_provider_id
having max(minutes) > cast(:minutes_a_day as integer) or max(in_week) > 60 * cast(:hours_a_week as integer)
