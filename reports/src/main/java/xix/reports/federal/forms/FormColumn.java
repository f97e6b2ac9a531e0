package xix.reports.federal.forms;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import xix.model.Money;

/** A column of a form, and the test of what belongs in it. */
public record FormColumn(String code, String name, FormColumn.Role role, Predicate<Slice> holds) {
    public enum Role {
        TOTAL_COMPUTABLE,
        FEDERAL_SHARE,
        /** A federal share whose rate the form asks for beside it. */
        SHARE_AT_STATED_RATE,
        /** The sum of the line's other federal shares. */
        TOTAL_FEDERAL_SHARE
    }

    static FormColumn computable(String code, String name, Predicate<Slice> holds) {
        return new FormColumn(code, name, Role.TOTAL_COMPUTABLE, holds);
    }

    static FormColumn share(String code, String name, Predicate<Slice> holds) {
        return new FormColumn(code, name, Role.FEDERAL_SHARE, holds);
    }

    static FormColumn totalShare(String code) {
        return new FormColumn(code, "Total federal share", Role.TOTAL_FEDERAL_SHARE, slice -> true);
    }

    BigDecimal figure(List<Part> parts) {
        return Money.sum(parts, role == Role.TOTAL_COMPUTABLE ? Part::totalComputable : Part::federalShare);
    }

    String heading() {
        return code.length() == 1 ? "(" + code + ") " + name : name;
    }
}
