title: Held payments
summary: Payments that are on no federal form yet, and why
date_basis: payment
group_by: [[reason, explanation]]
columns:
  reason:
    heading: Reason
    labels:
      predecessor_missing: Earlier claim missing
      no_eligibility: No eligibility
      unknown_aid_category: Unknown aid category
      no_service_category: No service category
      no_form_line: No form line
      past_filing_limit: Past the filing limit
  explanation: {heading: Why it is held}
  record_kind: {heading: Kind, labels: {claim_family: Claim family, payment: Payment}}
  record_id: {heading: Identifier}
  last_paid_date: {heading: Last paid, format: date}
  amount: {heading: Held ($), format: money, total: true}
notes:
  - Amounts are netted within the period, so the total is the held amount of the reconciliation report.
