package xix.reports.federal.forms;

import java.util.function.Predicate;

/** A line of a form, and the test of what belongs on it. */
public record FormLine(String code, String name, FormLine.Role role, Predicate<Part> holds) {
    public enum Role {
        ITEM,
        /** Money whose line the form lacks. It is printed, and is in the total, so that it cannot vanish. */
        STRAY,
        TOTAL
    }

    static FormLine item(String code, String name, Predicate<Part> holds) {
        return new FormLine(code, name, Role.ITEM, holds);
    }

    static FormLine total(String code, String name) {
        return new FormLine(code, name, Role.TOTAL, part -> true);
    }
}
