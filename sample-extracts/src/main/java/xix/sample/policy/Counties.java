package xix.sample.policy;

import java.util.stream.IntStream;
import xix.sample.chance.Dice;
import xix.sample.chance.Weighted;

/** Made-up counties, of which the first few hold most of the people. */
public final class Counties {
    private static final Weighted<Integer> NUMBERS =
            new Weighted<>(IntStream.rangeClosed(1, 53).boxed().toList(), number -> 1.0 / number);

    private Counties() {}

    public static String draw(Dice dice) {
        return "County " + NUMBERS.at(dice.fraction());
    }
}
