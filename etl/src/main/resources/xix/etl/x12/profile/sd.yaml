# South Dakota's guide to envelopes, which answers with a 997.
acknowledgment: 997
service_category: []
