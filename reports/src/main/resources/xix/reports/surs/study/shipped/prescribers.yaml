title: All prescribers
extends: providers
subject: prescriber
measures:
  paid_per_member: {weight: 2}
  visits_per_member: {weight: 2}
  code_use: {weight: 0.5}
  recent_growth: {}
  paid_per_fill: {}
  controlled_share: {}
  schedule_two_share: {}
  opioid_share: {}
  brand_share: {}
  short_fill_share: {}
  opioid_dose: {}
