-- Transport with no other service for the member near that day.
-- kind: lead
-- finds: lines
-- needs: [codes]
-- parameters: {days: 1}

select ride.claim_id, ride.line_number, 'No other service near that day' as detail
from {lines} as ride
where ride.service_from between :first_day and :last_day
    and {ride.procedure_code in transport}
    and not exists (
        select 1
        from {lines} as other
        where other.member_id = ride.member_id
            and other.claim_type <> 'long_term_care'
            and not {other.procedure_code in transport}
            and date_diff('day', coalesce(ride.service_to, ride.service_from), other.service_from) <= cast(:days as integer)
            and date_diff('day', coalesce(other.service_to, other.service_from), ride.service_from) <= cast(:days as integer)
    )
