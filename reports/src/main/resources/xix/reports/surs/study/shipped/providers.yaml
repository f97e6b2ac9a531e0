# The default study. A measure whose columns or codes a state lacks takes no part.
title: All billing providers
subject: billing_provider
peer_groups: [[provider_type, specialty], [provider_type]]
fewest_peers: 8
minimum: {members: 3, visits: 5}
limit: {method: robust, deviations: 3}
case_mix: true
measures:
  paid_per_member: {weight: 2}
  visits_per_member: {weight: 2}
  paid_per_visit: {weight: 2}
  lines_per_visit: {}
  units_per_visit: {}
  weekend_share: {}
  repeat_share: {}
  other_county_share: {weight: 0.5}
  after_death_share: {}
  not_enrolled_share: {}
  during_stay_share: {}
  code_use: {weight: 0.5}
  code_units: {}
  code_family_price: {}
  same_day_share: {weight: 0.5}
  yearly_growth: {}
  recent_growth: {}
  peak_month: {weight: 0.5}
  top_visit_share: {}
  top_two_visits_share: {}
  new_patient_share: {}
  longest_psychotherapy_share: {}
  separate_service_share: {}
  telehealth_share: {weight: 0.5}
  tests_per_visit: {}
  drug_tests_per_visit: {}
  imaging_per_visit: {}
  advanced_imaging_per_visit: {}
  injections_per_visit: {}
  extractions_per_member: {}
  pulpotomies_per_member: {}
  crowns_per_member: {}
  fillings_per_member: {}
  xrays_per_member: {}
  sedations_per_member: {}
  paid_per_child: {}
  paid_per_fill: {}
  controlled_share: {}
  schedule_two_share: {}
  opioid_share: {}
  brand_share: {}
  short_fill_share: {}
  opioid_dose: {}
  days_per_stay: {}
  paid_per_stay: {}
  stays_per_member: {}
  short_stay_share: {}
  intensive_care_per_stay: {}
  top_emergency_share: {}
  paid_per_facility_day: {}
  leave_days_per_day: {}
  units_per_facility_day: {}
  home_units_per_member: {}
  home_units_per_line: {}
  long_home_day_share: {}
  miles_per_trip: {}
  trips_per_member: {}
  special_vehicle_share: {}
