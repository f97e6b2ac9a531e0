package xix.sample.member;

import java.time.LocalDate;
import java.util.Objects;
import xix.model.member.Span;
import xix.sample.StateShape;

/** A span, and the cohort that the member belongs to during it. */
public record Enrollment(Span span, Cohort cohort) {
    /** The span's last day or, while it is open, the state's. */
    public LocalDate lastDay(StateShape shape) {
        return Objects.requireNonNullElse(span.endDate(), shape.lastDay());
    }
}
