-- One row per service category and day of payment.
select service_category, entry_date, sum(amount) as paid_amount from {spending} as spent group by service_category, entry_date
