package xix.model.table;

import java.util.Locale;

/** Enum constants as they are written in tables and files: in lower case, unless the enum spells them itself. */
public final class Choices {
    private Choices() {}

    public static String text(Enum<?> constant) {
        return constant.toString().toLowerCase(Locale.ROOT);
    }
}
