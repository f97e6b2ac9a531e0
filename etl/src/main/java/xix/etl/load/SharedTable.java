package xix.etl.load;

import java.util.List;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.claim.Capitation;
import xix.model.intake.Received;
import xix.model.member.MemberIdentity;
import xix.model.member.Span;
import xix.model.table.Table;

/**
 * A table that extracts and X12 both fill. Extracts are loaded straight into it until the first X12 comes, so that a
 * warehouse with none copies nothing. From then on they are kept apart, and the table is derived from both.
 */
record SharedTable<R>(Table<Received<R>> whole, Table<Received<R>> ofExtracts) {
    static final SharedTable<MemberIdentity> MEMBERS = new SharedTable<>(Tables.MEMBER_IDENTITY, Tables.EXTRACT_MEMBER);
    static final SharedTable<Span> SPANS = new SharedTable<>(Tables.ELIGIBILITY_SPAN, Tables.EXTRACT_SPAN);
    static final SharedTable<Capitation> CAPITATION = new SharedTable<>(Tables.CAPITATION, Tables.EXTRACT_CAPITATION);

    /** The table in which records of that kind's table are to be stored. */
    static <R> Table<Received<R>> forIntake(Draft draft, Table<Received<R>> table) {
        for (SharedTable<?> shared : List.of(MEMBERS, SPANS, CAPITATION)) {
            if (shared.whole.name().equals(table.name()) && draft.has(shared.ofExtracts)) {
                return new Table<>(shared.ofExtracts.name(), shared.ofExtracts.grain(), table.key(), table.shape());
            }
        }
        return table;
    }

    /** The extracts' rows, which are set apart first if they have not been. */
    Records<Received<R>> extracted(Draft draft) {
        if (!draft.has(ofExtracts)) {
            draft.overwrite(ofExtracts, draft.records(whole));
        }
        return draft.records(ofExtracts);
    }
}
