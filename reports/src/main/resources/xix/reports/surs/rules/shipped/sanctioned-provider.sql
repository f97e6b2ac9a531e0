-- A service after its provider was terminated, lost a license or died.
-- kind: overpayment
-- finds: lines
-- needs: [sanctions]

select
    served.claim_id,
    served.line_number,
    'The ' || served.part_played || ' provider, ' || served.provider_id || ': ' || barred.sanction || ' on '
        || cast(barred.barred_from as varchar) as detail
from {served_by} as served
inner join provider_sanction as barred
    on barred.provider_id = served.provider_id
    and served.service_from > barred.barred_from
    and served.service_from <= coalesce(barred.barred_to, date '9999-12-31')
