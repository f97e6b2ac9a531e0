package xix.reports.surs.sampling;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import xix.model.ErrorCode;
import xix.model.XixException;

/**
 * The single-stage random numbers of HHS-OIG's RAT-STATS: the Wichmann-Hill generator, started by Visual Basic's own
 * generator from the seed. There are only 65,536 different streams, so seeds that are very close may give the same one.
 */
public final class RandomNumbers {
    public static final int MOST_DRAWN = 100_000;

    private static final long[] MODULI = {30_269, 30_307, 30_323};
    private static final long[] MULTIPLIERS = {171, 172, 170};
    private static final long BASIC_MODULUS = 1 << 24;

    private final long[] state = new long[MODULI.length];

    private RandomNumbers(double seed) {
        long high = Double.doubleToLongBits(seed) >>> 32;
        long basic = 256 * ((high & 0xFFFF) ^ (high >>> 16)) + 134;
        for (int i = 0; i < state.length; i++) {
            double start;
            do {
                basic = (1_140_671_485L * basic + 12_820_163L) % BASIC_MODULUS;
                start = (double) MODULI[i] * basic / BASIC_MODULUS + 1;
            } while (start >= MODULI[i]);
            state[i] = (long) start;
        }
    }

    /** Different numbers from low to high, both included, in the order drawn. */
    public static List<Long> draw(BigDecimal seed, long low, long high, int count) {
        long frame = high - low + 1;
        if (Math.abs((double) low) > Integer.MAX_VALUE
                || Math.abs((double) high) > Integer.MAX_VALUE
                || count < 1
                || count > Math.min(frame, MOST_DRAWN)) {
            throw new XixException(
                    ErrorCode.WRONG_USAGE,
                    "Cannot draw " + count + " different numbers from " + low + " to " + high
                            + ". Draw at least one, and no more than the frame holds or than " + MOST_DRAWN
                            + "; keep the frame within two billion of zero.");
        }
        RandomNumbers numbers = new RandomNumbers(seed.doubleValue());
        Set<Long> drawn = new LinkedHashSet<>();
        while (drawn.size() < count) {
            drawn.add(low + (long) (numbers.fraction() * frame));
        }
        return List.copyOf(drawn);
    }

    private double fraction() {
        double sum = 0;
        for (int i = 0; i < state.length; i++) {
            state[i] = MULTIPLIERS[i] * state[i] % MODULI[i];
            sum += (double) state[i] / MODULI[i];
        }
        return sum - Math.floor(sum);
    }
}
