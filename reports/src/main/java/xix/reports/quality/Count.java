package xix.reports.quality;

/** How many of one file's and payer's records a test finds, and how many it looks at. */
record Count(String test, String file, String paidBy, long found, long tested) {}
