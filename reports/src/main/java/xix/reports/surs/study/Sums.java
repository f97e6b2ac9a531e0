package xix.reports.surs.study;

/** A measure's running sums over one subject's counterparts. */
final class Sums {
    private double numerator;
    private double denominator;
    private double numeratorSquares;
    private double products;
    private double denominatorSquares;
    private int counterparts;
    private int support;
    private double lines;

    /** One counterpart's part. */
    void add(double part, double of, double fromLines) {
        numerator += part;
        denominator += of;
        numeratorSquares += part * part;
        products += part * of;
        denominatorSquares += of * of;
        counterparts++;
        support += part > 0 ? 1 : 0;
        lines += fromLines;
    }

    double numerator() {
        return numerator;
    }

    double denominator() {
        return denominator;
    }

    int support() {
        return support;
    }

    /**
     * A member's visits come in runs, so chance is judged member by member: the variance of a ratio from a cluster sample.
     *
     * @param whole the sums that hold the denominator, which may cover more counterparts than these
     */
    Tally over(Sums whole, double exposure) {
        double ratio = numerator / whole.denominator;
        double residual = numeratorSquares - 2 * ratio * products + ratio * ratio * whole.denominatorSquares;
        double variance =
                whole.counterparts < 2 ? numeratorSquares : residual * whole.counterparts / (whole.counterparts - 1);
        return new Tally(numerator, whole.denominator, exposure, Math.max(0, variance), support);
    }

    /** For a member, or a count with no denominator, each line is an event of its own. */
    Tally asEvents(double of, boolean isDistinctCount) {
        double events = isDistinctCount ? numerator : lines;
        return new Tally(numerator, of, of, events > 0 ? numerator * numerator / events : 0, (int) events);
    }
}
