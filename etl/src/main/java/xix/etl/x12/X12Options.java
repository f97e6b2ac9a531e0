package xix.etl.x12;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.profile.Profile;

/**
 * How X12 is read, and what is let in with a warning that would otherwise be refused.
 *
 * @param acknowledgments the folder to write them to, if they are wanted
 */
public record X12Options(
        Profile profile,
        boolean acceptsTest,
        boolean acceptsWrongCounts,
        boolean acceptsReusedControlNumbers,
        @Nullable Path acknowledgments) {
    public static X12Options defaults() {
        return new X12Options(Profile.named("default"), false, false, false, null);
    }

    public X12Options acceptingTest() {
        return new X12Options(profile, true, acceptsWrongCounts, acceptsReusedControlNumbers, acknowledgments);
    }
}
