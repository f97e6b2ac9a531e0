-- Every test of a laboratory panel, billed singly on one day. The most that was paid for the panel stands for its fee.
-- kind: overpayment
-- finds: lines
-- needs: [panel_fees]

with panels as (
    select first_code as test, code_value as panel, count(*) over (partition by code_value) as tests
    from {rows of lab_panel} as codes
),

fees as (
    select procedure_code as panel, max(paid_amount) as fee
    from {lines} as line
    where service_from between :first_day and :last_day and procedure_code in (select panel from panels)
    group by procedure_code
),

billed as (
    select
        line.claim_id, line.line_number, line.member_id, line.billing_provider_id, line.service_from, line.paid_amount,
        panels.panel, panels.test, panels.tests,
        dense_rank() over (
            partition by line.member_id, line.billing_provider_id, line.service_from, panels.panel order by panels.test
        ) as place
    from {lines} as line
    inner join panels on panels.test = line.procedure_code
    where line.service_from between :first_day and :last_day and not {line.modifiers has repeat_modifier}
),

summed as (
    select
        *,
        max(place) over (partition by member_id, billing_provider_id, service_from, panel) as tests_billed,
        sum(paid_amount) over (
            partition by member_id, billing_provider_id, service_from, panel order by test, claim_id, line_number
        ) as paid_so_far
    from billed
),

-- A large panel holds smaller ones, and only the largest counts.
complete as (
    select *, max(tests) over (partition by claim_id, line_number) as largest from summed where tests_billed = tests
)

select
    claim_id,
    line_number,
    least(paid_amount, paid_so_far - fee) as part,
    paid_amount as whole,
    'Paid beyond the fee for panel ' || complete.panel as detail
from complete
inner join fees on fees.panel = complete.panel
where tests = largest and paid_amount > 0 and paid_so_far > fee
