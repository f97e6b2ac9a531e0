-- One row: the first and last day on which a labeler's statement was received.
select 'rebate payments' as things, min(received_date) as earliest, max(received_date) as latest
from rebate_payment
