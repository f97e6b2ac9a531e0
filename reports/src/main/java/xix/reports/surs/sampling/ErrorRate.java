package xix.reports.surs.sampling;

import java.util.function.IntPredicate;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import xix.model.ErrorCode;
import xix.model.XixException;

/** RAT-STATS's attribute appraisal: exact hypergeometric limits on how many items of a frame are in error. */
public record ErrorRate(int universe, int sampled, int errors) {
    public ErrorRate {
        if (errors < 0 || sampled < Math.max(1, errors) || universe < sampled || sampled > RandomNumbers.MOST_DRAWN) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    errors + " errors in a sample of " + sampled + " from " + universe
                            + " cannot be appraised. Give no more errors than the sample, and a sample no larger than the frame or than "
                            + RandomNumbers.MOST_DRAWN + ".");
        }
    }

    public long estimate() {
        return Math.round((double) universe * errors / sampled);
    }

    public long lower(int level) {
        return first(inFrame -> draws(inFrame).upperCumulativeProbability(errors) > tail(level));
    }

    public long upper(int level) {
        return first(inFrame -> draws(inFrame).cumulativeProbability(errors) <= tail(level)) - 1;
    }

    /** The fewest errors in the frame for which the test holds; one more than the frame if it never does. */
    private long first(IntPredicate holds) {
        long low = 0;
        long high = universe + 1L;
        while (low < high) {
            long middle = (low + high) / 2;
            if (holds.test((int) middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private HypergeometricDistribution draws(int inFrame) {
        return new HypergeometricDistribution(null, universe, inFrame, sampled);
    }

    private static double tail(int level) {
        return (100 - level) / 200.0;
    }
}
