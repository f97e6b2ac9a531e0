package xix.model.x12;

import org.jspecify.annotations.Nullable;
import xix.model.intake.Source;
import xix.model.table.Means;
import xix.model.table.Shape;

/** A record of an 835, with its payee as the provider file knows it. */
public record ForProvider<R>(
        @Means("The payee's provider_id; its NPI or tax identifier if it is not on file") @Nullable
        String providerId,

        R row,
        Source source) {
    public static <R extends Record> Shape<ForProvider<R>> shapeOf(Class<R> type) {
        return Shape.of(type).within(ForProvider.class);
    }
}
