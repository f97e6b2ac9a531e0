package xix.reports.epsdt;

/** What one child had in the year. Each figure counts days or lines; only screens and lead tests are reported as counts. */
record Care(
        String memberId,
        long screens,
        long referred,
        long dental,
        long preventive,
        long treatment,
        long sealant,
        long diagnostic,
        long nonDentist,
        long anyPreventive,
        long leadTests) {
    static final Care NONE = new Care("", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
