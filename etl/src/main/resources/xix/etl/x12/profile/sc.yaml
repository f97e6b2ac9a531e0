# South Carolina's 820 companion guide. ENT04 holds a Social Security number, which must not become a member_id.
premium_member_id: [2100 NM109]
service_category: []
