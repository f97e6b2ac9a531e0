-- One row per member whose high use may be palliative.
select member_id from {in_palliative_care} as exempt
