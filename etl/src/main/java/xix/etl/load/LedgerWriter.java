package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import xix.etl.spark.Bundles;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.federal.FederalEntry;
import xix.model.federal.RecordKind;
import xix.model.ledger.EntryKind;
import xix.model.ledger.LedgerEntry;
import xix.model.period.Quarter;
import xix.model.table.Choices;
import xix.model.table.Table;

/**
 * Writes the ledger and the federal entries. Rebate receipts and all other money are derived apart, so that a load which
 * changes only one of the two keeps the other's rows.
 */
final class LedgerWriter {
    /** @param federal as the rules give them today, as if no quarter had been closed */
    record Derived(Records<LedgerEntry> ledger, Records<FederalEntry> federal) {
        static Derived of(Bundles<?> postings) {
            return new Derived(
                    postings.each("ledger", Tables.LEDGER_ENTRY.shape()),
                    postings.each("federal", Tables.FEDERAL_ENTRY.shape()));
        }
    }

    private final Draft draft;
    private final @Nullable Quarter lastClosed;
    private final List<Records<LedgerEntry>> ledger = new ArrayList<>();
    private final List<Records<FederalEntry>> federal = new ArrayList<>();

    private LedgerWriter(Draft draft, @Nullable Quarter lastClosed) {
        this.draft = draft;
        this.lastClosed = lastClosed;
    }

    /** Each part is null if this load did not derive it. */
    static void write(
            Draft draft, @Nullable Derived payments, @Nullable Derived rebates, @Nullable Quarter lastClosed) {
        if (payments == null && rebates == null) {
            return;
        }
        LedgerWriter writer = new LedgerWriter(draft, lastClosed);
        writer.add(payments, false);
        if (RebateJob.hasPayments(draft)) {
            writer.add(rebates, true);
        }
        Together.run(List.of(
                () -> writer.overwrite(Tables.LEDGER_ENTRY, writer.ledger),
                () -> writer.overwrite(Tables.FEDERAL_ENTRY, writer.federal)));
    }

    private void add(@Nullable Derived derived, boolean isRebates) {
        Dataset<Row> stored = draft.frame(Tables.FEDERAL_ENTRY)
                .where(col("record_kind")
                        .equalTo(Choices.text(RecordKind.REBATE))
                        .equalTo(isRebates));
        if (derived == null) {
            ledger.add(Records.of(
                    draft.frame(Tables.LEDGER_ENTRY)
                            .where(col("kind")
                                    .equalTo(Choices.text(EntryKind.DRUG_REBATE))
                                    .equalTo(isRebates)),
                    Tables.LEDGER_ENTRY.shape()));
            federal.add(Records.of(stored, Tables.FEDERAL_ENTRY.shape()));
        } else {
            ledger.add(derived.ledger());
            federal.add(
                    lastClosed == null
                            ? derived.federal()
                            : FilingJob.entries(draft, stored, derived.federal(), lastClosed));
        }
    }

    private <R> void overwrite(Table<R> table, List<Records<R>> parts) {
        draft.overwrite(table, parts.stream().reduce(Records::union).orElseThrow());
    }
}
