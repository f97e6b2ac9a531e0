package xix.model.x12;

import org.jspecify.annotations.Nullable;

/** X12 often has several places for one fact. */
public final class FirstPresent {
    private FirstPresent() {}

    public static <T> @Nullable T of(@Nullable T preferred, @Nullable T otherwise) {
        return preferred != null ? preferred : otherwise;
    }
}
