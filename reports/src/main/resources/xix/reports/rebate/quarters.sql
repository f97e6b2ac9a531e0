-- One row per quarter up to the period's end that carries an invoice.
select quarter, sum(rebate_amount) as rebate_amount
from rebate_entry
where quarter <= :last_quarter
group by quarter
order by quarter
