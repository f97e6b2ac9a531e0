package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.federal.ClosedQuarters;
import xix.model.federal.FederalEntry;
import xix.model.period.Quarter;
import xix.model.table.Shape;

/** Writes the federal entries, leaving those of closed quarters as they were filed. */
final class FilingJob {
    private record Candidate(boolean isFiled, FederalEntry entry) {}

    private record Account(List<FederalEntry> entries) {}

    private FilingJob() {}

    /** @param known the entries as the rules give them today */
    static void run(Draft draft, Records<FederalEntry> known, @Nullable Quarter lastClosed) {
        if (lastClosed == null) {
            draft.overwrite(Tables.FEDERAL_ENTRY, known);
            return;
        }
        Shape<Candidate> shape = Shape.of(Candidate.class);
        Dataset<Row> filed =
                draft.frame(Tables.FEDERAL_ENTRY).where(col("quarter").leq(lastClosed.toString()));
        Records<FederalEntry> entries = Records.of(filed, Tables.FEDERAL_ENTRY.shape())
                .map(shape, entry -> new Candidate(true, entry))
                .union(known.map(shape, entry -> new Candidate(false, entry)))
                .byGroup(
                        candidate -> candidate.entry().cause().account(),
                        draft.partitions(0, Tables.FEDERAL_ENTRY, Tables.CLAIM),
                        Shape.of(Account.class),
                        account -> new Account(
                                ClosedQuarters.entries(select(account, true), select(account, false), lastClosed)))
                .flatMap(Tables.FEDERAL_ENTRY.shape(), Account::entries);
        draft.overwrite(Tables.FEDERAL_ENTRY, entries);
    }

    private static List<FederalEntry> select(List<Candidate> candidates, boolean isFiled) {
        return candidates.stream()
                .filter(candidate -> candidate.isFiled() == isFiled)
                .map(Candidate::entry)
                .toList();
    }
}
