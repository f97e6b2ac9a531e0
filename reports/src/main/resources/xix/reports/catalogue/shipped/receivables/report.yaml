title: Accounts receivable
summary: What each payee owes at the period's end, with its age and interest
date_basis: balance
calculation: receivables
group_by: [kind]
columns:
  ar_number: {heading: A/R number, blank: No reference}
  kind:
    heading: Kind
    labels:
      overpayment: Overpayments
      advance: Advances
      adjustment: Claim adjustments
      held_unknown_receivable: "Held: receivable not on file"
      held_835_adjustment: "Held: 835 adjustments with no receivable"
  payee_id: {heading: Payee}
  payee_name: {heading: Name, shown: data}
  reason_code: {heading: Reason}
  setup_date: {heading: Set up, format: date}
  age_days: {heading: Age (days), format: count}
  age_band: {heading: Band, labels: {settled: Settled, credit: Credit, held: Held, over 365: Over 365}}
  year_ends: {heading: Year ends, format: date}
  interest_rate: {heading: Rate, format: percent}
  original_amount: {heading: Original ($), format: money, total: true}
  interest_applied: {heading: Interest applied ($), format: money, total: true}
  principal_collected: {heading: Principal collected ($), format: money, total: true}
  interest_collected: {heading: Interest collected ($), format: money, total: true}
  written_off: {heading: Written off ($), format: money, total: true}
  balance: {heading: Balance ($), format: money, total: true}
  unmatched_amount: {heading: Held from 835s ($), format: money, total: true}
notes:
  - The balance is the original amount and the interest applied, less what was collected and written off. Amounts run from set-up to the period's end.
  - When an overpayment's year ends, the federal share of its open principal is refunded on line 10C of the CMS-64.
