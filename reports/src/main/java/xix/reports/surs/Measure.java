package xix.reports.surs;

import java.math.BigDecimal;
import java.util.Locale;
import xix.model.Money;
import xix.reports.document.Words;

/** A rate on which providers are compared. None is a total, so none grows with the size of a practice. */
enum Measure {
    PAID_PER_MEMBER("Paid per member"),
    PAID_PER_CLAIM("Paid per claim"),
    CLAIMS_PER_MEMBER("Claims per member"),
    VISITS_PER_MEMBER("Visits per member"),
    LINES_PER_VISIT("Lines per visit"),
    UNITS_PER_VISIT("Units per visit"),
    TOP_LEVEL_SHARE("Visits billed at the top level");

    private final String words;

    Measure(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** The members behind the rate. One member's many claims are not independent evidence. */
    long evidence(Activity activity) {
        if (this == TOP_LEVEL_SHARE) {
            return Math.min(activity.members(), activity.gradedVisits());
        }
        double rate = rate(activity);
        return Double.isFinite(rate) && rate > 0 ? activity.members() : 0;
    }

    /** Has a meaning only where there is evidence. */
    double rate(Activity activity) {
        return switch (this) {
            case PAID_PER_MEMBER -> activity.paidAmount().doubleValue() / activity.members();
            case PAID_PER_CLAIM -> activity.paidAmount().doubleValue() / activity.claims();
            case CLAIMS_PER_MEMBER -> (double) activity.claims() / activity.members();
            case VISITS_PER_MEMBER -> (double) activity.visits() / activity.members();
            case LINES_PER_VISIT -> (double) activity.lines() / activity.visits();
            case UNITS_PER_VISIT -> activity.units().doubleValue() / activity.visits();
            case TOP_LEVEL_SHARE -> (double) activity.topLevelVisits() / activity.gradedVisits();
        };
    }

    /** The rate on a scale where honest providers spread about evenly to either side. */
    double scaled(double rate) {
        return this == TOP_LEVEL_SHARE ? StrictMath.asin(Math.sqrt(rate)) : StrictMath.log(rate);
    }

    String text(double rate) {
        return switch (this) {
            case PAID_PER_MEMBER, PAID_PER_CLAIM -> Words.dollars(Money.toCents(BigDecimal.valueOf(rate)));
            case TOP_LEVEL_SHARE -> Math.round(rate * 100) + "%";
            default -> String.format(Locale.ROOT, "%,.2f", rate);
        };
    }
}
