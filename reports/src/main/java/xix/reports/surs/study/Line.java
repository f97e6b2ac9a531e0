package xix.reports.surs.study;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A studied line.
 *
 * @param conditions a bit for each of the study's conditions that it meets
 * @param opensVisit it is the first of its subject, counterpart and day
 * @param isRepeat an earlier line of the visit has its code
 */
record Line(
        int day,
        Code code,
        @Nullable String prescriberId,
        long conditions,
        boolean opensVisit,
        boolean isRepeat,
        double paid,
        double units,
        double days,
        double mme) {
    /** @param family the same for procedures that share four characters */
    record Code(String name, String family, long conditions) {
        private static final int PROCEDURE_LENGTH = 5;

        static Code of(String name, long conditions) {
            return new Code(
                    name,
                    name.length() == PROCEDURE_LENGTH ? name.substring(0, PROCEDURE_LENGTH - 1) + "x" : name,
                    conditions);
        }

        String on(Measure.Basis basis) {
            return basis == Measure.Basis.EACH_CODE_FAMILY ? family : name;
        }
    }

    /** The amount over those of one counterpart's lines that meet the conditions. What is not summed counts once. */
    static double sum(List<Line> lines, Amount amount, long wanted) {
        double sum = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.meets(wanted)) {
                if (!amount.isSummed()) {
                    return 1;
                }
                sum += line.amount(amount);
            }
        }
        return sum;
    }

    /** How many of the lines add anything to that sum. */
    static int adding(List<Line> lines, Amount amount, long wanted) {
        int count = 0;
        for (int i = 0; i < lines.size(); i++) {
            count += lines.get(i).meets(wanted) && lines.get(i).amount(amount) > 0 ? 1 : 0;
        }
        return count;
    }

    boolean meets(long wanted) {
        return (conditions & wanted) == wanted;
    }

    private double amount(Amount amount) {
        return switch (amount) {
            case VISITS -> opensVisit ? 1 : 0;
            case REPEATS -> isRepeat ? 1 : 0;
            case PAID -> paid;
            case UNITS -> units;
            case DAYS -> days;
            case MME -> mme;
            default -> 1;
        };
    }
}
