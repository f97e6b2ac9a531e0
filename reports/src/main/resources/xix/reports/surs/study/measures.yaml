# The library of measures. A study names those that it wants, and may change any key.

paid_per_member:
  title: Paid per member
  for: all
  of: paid
  per: members
  case_mix: true
visits_per_member:
  title: Visits per member
  for: all
  of: visits
  per: members
  case_mix: true
paid_per_visit:
  title: Paid per visit
  for: all
  of: paid
  per: visits
  case_mix: true
lines_per_visit:
  title: Services per visit
  for: all
  of: lines
  per: visits
  case_mix: true
units_per_visit:
  title: Units per visit
  for: all
  of: units
  per: visits
  case_mix: true
weekend_share:
  title: Services on a Saturday or Sunday
  for: all
  of: lines
  where: is_weekend
  per: lines
  among: is_one_day
repeat_share:
  title: Services billed again for the same member and day
  for: all
  of: repeats
  per: lines
other_county_share:
  title: Services to members from another county
  for: all
  of: lines
  where: is_other_county
  per: lines
after_death_share:
  title: Services after the member's death
  for: all
  of: lines
  where: is_after_death
  per: lines
not_enrolled_share:
  title: Services while the member was not enrolled
  for: all
  of: lines
  where: "aid_category is null"
  per: lines
during_stay_share:
  title: Services while the member was in a hospital
  for: all
  of: lines
  where: is_during_stay
  per: lines
code_use:
  title: Use of one code per visit
  for: all
  basis: each_code
  of: lines
  per: visits
code_units:
  title: Units per line of one code
  for: all
  basis: each_code
  of: units
  per: lines
code_family_price:
  title: Paid per line of one kind of service
  for: all
  basis: each_code_family
  of: paid
  per: lines
same_day_share:
  title: Chance that two visits fall on the same day
  for: all
  basis: same_day
yearly_growth:
  title: Monthly pay over its own of the year before
  for: all
  basis: past_year
recent_growth:
  title: Pay in the last three months over its own earlier months
  for: all
  basis: past_months
peak_month:
  title: Pay in its highest month over its own other months
  for: all
  basis: peak_month

top_visit_share:
  title: Office visits billed at the top level
  for: physicians
  of: lines
  where: "{procedure_code in top_visit}"
  per: lines
  among: "{procedure_code in office_visit}"
  case_mix: true
top_two_visits_share:
  title: Office visits billed at the top two levels
  for: physicians
  of: lines
  where: "{procedure_code in top_two_visits}"
  per: lines
  among: "{procedure_code in office_visit}"
  case_mix: true
new_patient_share:
  title: Office visits billed as new patients
  for: physicians
  of: lines
  where: "{procedure_code in new_patient_visit}"
  per: lines
  among: "{procedure_code in office_visit}"
longest_psychotherapy_share:
  title: Psychotherapy billed at the longest time
  for: physicians
  of: lines
  where: "{procedure_code in longest_psychotherapy}"
  per: lines
  among: "{procedure_code in psychotherapy}"
separate_service_share:
  title: Services with modifier 25, 59 or X
  for: physicians
  of: lines
  where: "{modifiers has separate_service_modifier}"
  per: lines
telehealth_share:
  title: Services by telehealth
  for: physicians
  of: lines
  where: "{place_of_service in telehealth_place}"
  per: lines
tests_per_visit:
  title: Laboratory tests per visit
  for: physicians
  of: lines
  where: "{procedure_code in laboratory}"
  per: visits
drug_tests_per_visit:
  title: Drug tests per visit
  for: physicians
  of: lines
  where: "{procedure_code in drug_test}"
  per: visits
imaging_per_visit:
  title: Imaging per visit
  for: physicians
  of: lines
  where: "{procedure_code in imaging}"
  per: visits
advanced_imaging_per_visit:
  title: CT, MRI and PET scans per visit
  for: physicians
  of: lines
  where: "{procedure_code in advanced_imaging}"
  per: visits
injections_per_visit:
  title: Injected drugs per visit
  for: physicians
  of: lines
  where: "{procedure_code in injected_drug}"
  per: visits

extractions_per_member:
  title: Extractions per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_extraction}"
  per: members
  among: "claim_type = 'dental'"
pulpotomies_per_member:
  title: Pulpotomies per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_pulpotomy}"
  per: members
  among: "claim_type = 'dental'"
crowns_per_member:
  title: Crowns per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_crown}"
  per: members
  among: "claim_type = 'dental'"
fillings_per_member:
  title: Fillings per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_filling}"
  per: members
  among: "claim_type = 'dental'"
xrays_per_member:
  title: Dental X-rays per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_xray}"
  per: members
  among: "claim_type = 'dental'"
sedations_per_member:
  title: Sedations per member
  for: dentists
  of: lines
  where: "{procedure_code in dental_sedation}"
  per: members
  among: "claim_type = 'dental'"
paid_per_child:
  title: Dental pay per child
  for: dentists
  of: paid
  per: members
  among: "claim_type = 'dental' and age < 19"

paid_per_fill:
  title: Paid per fill
  for: pharmacies
  of: paid
  per: lines
  among: "claim_type = 'pharmacy'"
controlled_share:
  title: Fills of controlled drugs
  for: pharmacies
  of: lines
  where: "dea_schedule is not null"
  per: lines
  among: "claim_type = 'pharmacy'"
schedule_two_share:
  title: Fills of Schedule II drugs
  for: pharmacies
  of: lines
  where: "dea_schedule = 2"
  per: lines
  among: "claim_type = 'pharmacy'"
opioid_share:
  title: Fills of opioids
  for: pharmacies
  of: lines
  where: "drug_class = 'OPIOID'"
  per: lines
  among: "claim_type = 'pharmacy'"
brand_share:
  title: Fills of brand-name drugs
  for: pharmacies
  of: lines
  where: is_brand
  per: lines
  among: "claim_type = 'pharmacy'"
short_fill_share:
  title: Fills for a week or less
  for: pharmacies
  of: lines
  where: "days_supply <= 7"
  per: lines
  among: "claim_type = 'pharmacy'"
opioid_dose:
  title: Morphine milligram equivalents per day supplied
  for: pharmacies
  of: mme
  per: days
  among: "drug_class = 'OPIOID'"

days_per_stay:
  title: Days per stay
  for: hospitals
  of: days
  per: visits
  among: "claim_type = 'inpatient'"
  case_mix: true
paid_per_stay:
  title: Paid per stay
  for: hospitals
  of: paid
  per: visits
  among: "claim_type = 'inpatient'"
  case_mix: true
stays_per_member:
  title: Stays per member admitted
  for: hospitals
  of: visits
  per: members
  among: "claim_type = 'inpatient'"
  case_mix: true
short_stay_share:
  title: Stays of one night or none
  for: hospitals
  of: visits
  where: "nights <= 1"
  per: visits
  among: "claim_type = 'inpatient'"
intensive_care_per_stay:
  title: Intensive care lines per stay
  for: hospitals
  of: lines
  where: "{revenue_code in intensive_care_revenue}"
  per: visits
  among: "claim_type = 'inpatient'"
top_emergency_share:
  title: Emergency visits billed at the top level
  for: hospitals
  of: lines
  where: "{procedure_code in top_emergency_visit}"
  per: lines
  among: "{procedure_code in emergency_visit}"
  case_mix: true

paid_per_facility_day:
  title: Paid per day in the facility
  for: nursing facilities
  of: paid
  per: days
  among: "claim_type = 'long_term_care'"
leave_days_per_day:
  title: Leave days per day in the facility
  for: nursing facilities
  of: units
  where: "{revenue_code in leave_revenue}"
  per: days
  among: "claim_type = 'long_term_care'"
units_per_facility_day:
  title: Units billed per day in the facility
  for: nursing facilities
  of: units
  per: days
  among: "claim_type = 'long_term_care'"

home_units_per_member:
  title: Home care units per member
  for: home care
  of: units
  per: members
  among: "{procedure_code in home_care} or {revenue_code in home_care_revenue}"
  case_mix: true
home_units_per_line:
  title: Home care units per service
  for: home care
  of: units
  per: lines
  among: "{procedure_code in home_care} or {revenue_code in home_care_revenue}"
long_home_day_share:
  title: Home care services of more than 48 units in a day
  for: home care
  of: lines
  where: "units > 48 and is_one_day"
  per: lines
  among: "{procedure_code in home_care} or {revenue_code in home_care_revenue}"

miles_per_trip:
  title: Miles per trip
  for: transport
  of: units
  per: lines
  among: "{procedure_code in mileage}"
trips_per_member:
  title: Days of transport per member
  for: transport
  of: visits
  per: members
  among: "{procedure_code in transport}"
special_vehicle_share:
  title: Trips by wheelchair van or ambulance
  for: transport
  of: lines
  where: "{procedure_code in special_vehicle}"
  per: lines
  among: "{procedure_code in transport}"

paid_per_month:
  title: Paid per month
  for: members
  of: paid
  per: months
visits_per_month:
  title: Visits per month
  for: members
  of: visits
  per: months
practices_used:
  title: Practices seen for office visits
  for: members
  of: providers
  where: "{procedure_code in office_visit}"
pharmacies_used:
  title: Pharmacies used
  for: members
  of: providers
  where: "claim_type = 'pharmacy'"
prescribers_used:
  title: Prescribers used
  for: members
  of: prescribers
  where: "claim_type = 'pharmacy'"
emergency_rooms_used:
  title: Emergency rooms used
  for: members
  of: providers
  where: "{procedure_code in emergency_visit}"
emergency_visits_per_month:
  title: Emergency visits per month
  for: members
  of: lines
  where: "{procedure_code in emergency_visit}"
  per: months
fills_per_month:
  title: Fills per month
  for: members
  of: lines
  where: "claim_type = 'pharmacy'"
  per: months
controlled_fills_per_month:
  title: Fills of controlled drugs per month
  for: members
  of: lines
  where: "dea_schedule is not null"
  per: months
scans_per_month:
  title: CT, MRI and PET scans per month
  for: members
  of: lines
  where: "{procedure_code in advanced_imaging}"
  per: months
trips_per_month:
  title: Transport services per month
  for: members
  of: lines
  where: "{procedure_code in transport}"
  per: months
stays_per_month:
  title: Hospital stays per month
  for: members
  of: visits
  where: "claim_type = 'inpatient'"
  per: months
opioids_per_month:
  title: Morphine milligram equivalents per month
  for: members
  of: mme
  per: months
