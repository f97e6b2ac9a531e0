package xix.sample.provider;

import xix.sample.chance.Dice;

/**
 * How a provider bills, as factors that are 1 for the typical one.
 *
 * @param level the lean toward the higher levels of a service
 * @param extras how often further lines are added to a claim
 * @param units how many units are billed, where the service leaves a choice
 */
public record Practice(double level, double extras, double units) {
    static Practice honest(Dice dice) {
        return new Practice(dice.skewed(0.25), dice.skewed(0.25), dice.skewed(0.1));
    }
}
