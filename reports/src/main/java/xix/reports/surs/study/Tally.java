package xix.reports.surs.study;

/**
 * One subject's figures on one measure.
 *
 * @param exposure the denominator after allowing for case mix
 * @param variance of the numerator, from how much the subject's own members differ
 * @param support how many members the numerator comes from or, for a member, how many lines
 */
record Tally(double numerator, double denominator, double exposure, double variance, int support) {
    /** Refunds can take a sum below zero, which has no logarithm and is no lead. */
    Tally {
        numerator = Math.max(0, numerator);
    }

    double ratio() {
        return numerator / denominator;
    }

    double adjustedRatio() {
        return numerator / exposure;
    }
}
