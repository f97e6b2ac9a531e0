package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.federal.ClosedQuarters;
import xix.model.federal.FederalEntry;
import xix.model.period.Quarter;
import xix.model.table.Shape;

/** Gives the federal entries, leaving those of closed quarters as they were filed. */
final class FilingJob {
    private record Candidate(boolean isFiled, FederalEntry entry) {}

    private record Account(List<FederalEntry> entries) {}

    private FilingJob() {}

    /**
     * @param stored the entries of the last publication
     * @param known the same accounts' entries as the rules give them today
     */
    static Records<FederalEntry> entries(
            Draft draft, Dataset<Row> stored, Records<FederalEntry> known, Quarter lastClosed) {
        Shape<Candidate> shape = Shape.of(Candidate.class);
        Dataset<Row> filed = stored.where(col("quarter").leq(lastClosed.toString()));
        return Records.of(filed, Tables.FEDERAL_ENTRY.shape())
                .map(shape, entry -> new Candidate(true, entry))
                .union(known.map(shape, entry -> new Candidate(false, entry)))
                .byGroup(
                        candidate -> candidate.entry().cause().account(),
                        draft.partitions(0, Tables.FEDERAL_ENTRY, Tables.CLAIM),
                        Shape.of(Account.class),
                        account -> new Account(
                                ClosedQuarters.entries(select(account, true), select(account, false), lastClosed)))
                .flatMap(Tables.FEDERAL_ENTRY.shape(), Account::entries);
    }

    private static List<FederalEntry> select(List<Candidate> candidates, boolean isFiled) {
        return candidates.stream()
                .filter(candidate -> candidate.isFiled() == isFiled)
                .map(Candidate::entry)
                .toList();
    }
}
