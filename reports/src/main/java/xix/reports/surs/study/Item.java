package xix.reports.surs.study;

/** One subject's standing on one measure. */
record Item(Measure measure, String code, Tally tally, Norm.Standing standing, boolean isSupported) {
    /** No one measure can outweigh several. */
    private static final double MOST_POINTS = 8;

    private static final double ROUNDING_NOISE = 1e-9;

    boolean canExcept() {
        return isSupported && measure.weight() > 0;
    }

    boolean isException() {
        return canExcept() && standing.beyond() > ROUNDING_NOISE;
    }

    double points() {
        return isException() ? measure.weight() * Math.min(MOST_POINTS, 1 + standing.beyond()) : 0;
    }

    double dollarsAboveNorm() {
        return measure.isDollars() ? tally.numerator() - standing.norm() * tally.denominator() : 0;
    }

    String title() {
        return measure.titleFor(code);
    }

    String reason() {
        String against = measure.limit().method() == Limit.Method.FIXED
                ? "a limit of " + measure.printed(standing.limit())
                : "a peer norm of " + measure.printed(standing.norm());
        return title() + ": " + measure.printed(tally.ratio()) + " against " + against + ".";
    }

    /** The same, where a robust spread is that many times wider. */
    Item scaledDown(double scale) {
        double bound = measure.limit().bound();
        double limit = standing.norm() * StrictMath.pow(standing.limit() / standing.norm(), scale);
        return new Item(
                measure,
                code,
                tally,
                new Norm.Standing(
                        standing.norm(), Math.min(limit, Float.MAX_VALUE), (standing.beyond() + bound) / scale - bound),
                isSupported);
    }
}
