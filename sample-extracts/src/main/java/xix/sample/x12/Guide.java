package xix.sample.x12;

import xix.sample.exchange.ExchangedClaim;

/** The implementation guides that the state trades under. */
enum Guide {
    PROFESSIONAL("837", "HC", "005010X222A1", 100_000_000),
    INSTITUTIONAL("837", "HC", "005010X223A2", 200_000_000),
    DENTAL("837", "HC", "005010X224A2", 300_000_000),
    REMITTANCE("835", "HP", "005010X221A1", 400_000_000),
    ENROLLMENT("834", "BE", "005010X220A1", 500_000_000),
    PREMIUM("820", "RA", "005010X218", 600_000_000);

    final String transaction;
    final String functionalGroup;
    final String version;

    /** Each guide has its own range, so that no sender repeats a number. */
    final int firstControlNumber;

    Guide(String transaction, String functionalGroup, String version, int firstControlNumber) {
        this.transaction = transaction;
        this.functionalGroup = functionalGroup;
        this.version = version;
        this.firstControlNumber = firstControlNumber;
    }

    static Guide of(ExchangedClaim claim) {
        if (claim.isInstitutional()) {
            return INSTITUTIONAL;
        }
        return claim.isDental() ? DENTAL : PROFESSIONAL;
    }

    boolean isSentToTheState() {
        return transaction.equals("837");
    }
}
