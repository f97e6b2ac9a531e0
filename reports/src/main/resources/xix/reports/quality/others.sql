-- One row per test of eligibility, capitation and the files of the latest load.
with spans as (
    select
        span.member_id,
        member.member_id is null as is_orphan,
        category.aid_category is null as is_uncategorized,
        start_date <= max(coalesce(end_date, date '9999-12-31')) over (
            partition by span.member_id order by start_date, end_date rows between unbounded preceding and 1 preceding
        ) as overlaps_another,
        start_date > member.death_date as is_after_death
    from eligibility_span as span
    left join member on member.member_id = span.member_id
    left join aid_category as category on category.aid_category = span.aid_category
    where start_date <= :last_day and coalesce(end_date, :first_day) >= :first_day
),

premiums as (
    select amount, aid_category from ledger_entry where kind = 'capitation' and entry_date between :first_day and :last_day
)

select test, '' as file, '' as paid_by, coalesce(found, 0) as found, coalesce(tested, 0) as tested
from (
    select 'overlapping_span' as test, count_if(overlaps_another) as found, count(*) as tested from spans
    union all select 'span_without_member', count_if(is_orphan), count(*) from spans
    union all select 'span_without_category', count_if(is_uncategorized), count(*) from spans
    union all select 'span_after_death', count_if(is_after_death), count(*) from spans
    union all select 'premium_not_enrolled', count_if(aid_category is null), count(*) from premiums
    union all select 'premium_of_nothing', count_if(amount = 0), count(*) from premiums
    union all
    select 'rejected', sum(records_rejected), sum(records_read) from load_file where publication = (select max(publication) from load_file)
) as tests
