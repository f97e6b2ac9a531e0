title: All members
subject: member
peer_groups: [[setting, aid_category, age_band], [setting, aid_category], [setting]]
fewest_peers: 30
minimum: {providers: 1, visits: 1}
limit: {method: robust, deviations: 3}
measures:
  paid_per_month: {}
  visits_per_month: {}
  practices_used: {}
  pharmacies_used: {}
  prescribers_used: {}
  emergency_rooms_used: {}
  emergency_visits_per_month: {}
  fills_per_month: {}
  controlled_fills_per_month: {}
  scans_per_month: {}
  trips_per_month: {}
  stays_per_month: {}
  opioids_per_month: {}
  recent_growth: {}
