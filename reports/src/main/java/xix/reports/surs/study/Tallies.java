package xix.reports.surs.study;

import java.util.List;
import java.util.Optional;

/** Every subject's figures on one measure. */
interface Tallies {
    /** @param code blank, unless the measure goes code by code */
    Optional<Tally> of(String subjectId, String code);

    /** The codes on which the subject is compared. */
    default List<String> codes(String subjectId) {
        return List.of("");
    }

    /** A measure that needs no lines ignores them. */
    default void add(Caseload caseload) {}
}
