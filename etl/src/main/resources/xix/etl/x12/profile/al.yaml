# Alabama Medicaid's companion guide.
# It names no category of service, and REF*ZZ and NM109 of its 834 hold a Social Security number.
service_category: []
enrollment_member_id: [2000 REF*0F, 2000 REF*1L]
