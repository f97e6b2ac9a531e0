-- One row per member on file, as of the period's end.
select
    member.member_id,
    member.sex,
    member.county,
    case
        when cast(:last_year as integer) - member.birth_year < 2 then 'under 2'
        when cast(:last_year as integer) - member.birth_year < 19 then '2 to 18'
        when cast(:last_year as integer) - member.birth_year < 45 then '19 to 44'
        when cast(:last_year as integer) - member.birth_year < 65 then '45 to 64'
        else '65 and over'
    end as age_band
from member
