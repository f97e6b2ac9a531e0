package xix.sample.chance;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded chance. It uses {@link StrictMath}, so that a seed gives the same state on every machine. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        this.random = new SplittableRandom(seed);
    }

    /** Dice of their own for one subject, so that a change to its rules does not reshuffle the others. */
    public Dice split() {
        return new Dice(seed());
    }

    public long seed() {
        return random.nextLong();
    }

    /** From 0 up to, but not including, 1. */
    public double fraction() {
        return random.nextDouble();
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    /** Both ends are included. */
    public int between(int least, int most) {
        return least + (int) (fraction() * (most - least + 1));
    }

    public double within(double least, double most) {
        return least + fraction() * (most - least);
    }

    public <T> T oneOf(List<T> items) {
        return items.get(between(0, items.size() - 1));
    }

    /** A log-normal factor with a median of 1. The spread is the standard deviation of its logarithm. */
    public double skewed(double spread) {
        double normal = StrictMath.sqrt(-2 * StrictMath.log(1 - fraction())) * StrictMath.cos(2 * Math.PI * fraction());
        return StrictMath.exp(spread * normal);
    }

    /** How many days pass without an event that has this chance, under 1, on each day. */
    public int daysWithout(double dailyChance) {
        return (int) (StrictMath.log(1 - fraction()) / StrictMath.log1p(-dailyChance));
    }
}
