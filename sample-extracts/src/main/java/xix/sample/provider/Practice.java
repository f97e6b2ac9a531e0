package xix.sample.provider;

import xix.sample.chance.Dice;

/**
 * How a provider bills, as factors that are 1 for the typical one.
 *
 * @param level the lean toward the higher levels of a service
 * @param extras how often further lines are added to a claim
 * @param units how many units are billed, where the service leaves a choice
 * @param visits how often its own members are seen
 * @param weekends how often it is open on a weekend day
 * @param repeats how often a claim is sent twice
 * @param surge a further factor on visits in the state's last four months
 */
public record Practice(
        double level, double extras, double units, double visits, double weekends, double repeats, double surge) {
    private static final double MEAN_VISITS = 1.02;

    public Practice(double level, double extras, double units) {
        this(level, extras, units, 1, 1, 1, 1);
    }

    static Practice honest(Dice dice) {
        return new Practice(
                dice.skewed(0.25),
                dice.skewed(0.25),
                dice.skewed(0.1),
                dice.skewed(0.2) / MEAN_VISITS,
                dice.skewed(0.4),
                1,
                1);
    }
}
