title: Provider exceptions
summary: Providers ranked by how far they stand above their peers
date_basis: service
calculation: provider_exceptions
columns:
  rank: {heading: Rank, format: integer}
  provider_id: {heading: Provider}
  name: {heading: Name, blank: Not on file}
  peer_group: {heading: Peer group}
  score: {heading: Score, format: money}
  reasons: {heading: Reasons}
  members: {heading: Members, format: count}
  claims: {heading: Claims, format: count, total: true}
  paid_amount: {heading: Paid ($), format: money, total: true}
notes:
  - >
    An exception is a lead to review, not a finding of fraud or overpayment. The score sums how far each of seven rates
    stands beyond three robust standard deviations above the peer median, after allowing for small practices. Paid
    includes what plans paid on encounters.
