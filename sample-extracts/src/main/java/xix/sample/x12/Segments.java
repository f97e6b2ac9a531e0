package xix.sample.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.jspecify.annotations.Nullable;
import xix.model.member.MemberIdentity;

/** X12 text, with a segment on each line. No generated value holds a delimiter. */
final class Segments {
    static final char TERMINATOR = '~';

    private final StringBuilder text = new StringBuilder();

    /** A null is an empty element, and those at the end are left off. */
    Segments add(String name, @Nullable Object... elements) {
        text.append(name);
        int end = text.length();
        for (Object element : elements) {
            String value = spell(element);
            text.append('*').append(value);
            end = value.isEmpty() ? end : text.length();
        }
        text.setLength(end);
        text.append(TERMINATOR).append('\n');
        return this;
    }

    /** An NM1 for an organization. */
    Segments organization(String role, String name, String qualifier, String identifier) {
        return add("NM1", role, 2, name, "", "", "", "", qualifier, identifier);
    }

    /** An NM1 for a member. */
    Segments member(String role, MemberIdentity member, String qualifier) {
        return add("NM1", role, 1, member.lastName(), member.firstName(), "", "", "", qualifier, member.memberId());
    }

    static String range(LocalDate from, LocalDate to) {
        return spell(from) + "-" + spell(to);
    }

    static String spell(@Nullable Object value) {
        if (value instanceof LocalDate day) {
            return DateTimeFormatter.BASIC_ISO_DATE.format(day);
        }
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value == null ? "" : value.toString();
    }

    String text() {
        return text.toString();
    }
}
