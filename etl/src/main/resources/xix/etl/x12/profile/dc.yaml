# The District of Columbia's 837D companion guide. It sends a service location's provider number in REF*LU.
provider_number_qualifiers: [G2, 1D, PQ, LU]
service_category: []
