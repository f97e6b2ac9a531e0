package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import xix.etl.spark.Bundles;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.claim.AdjudicatedLine;
import xix.model.intake.LoadWarning;
import xix.model.intake.Received;
import xix.model.pharmacy.PharmacyClaims;
import xix.model.pharmacy.PharmacyMessage;
import xix.model.pharmacy.PharmacyReferences;
import xix.model.pharmacy.PharmacyVersion;
import xix.model.table.Shape;
import xix.model.x12.ProviderDirectory;

/** Joins every stored NCPDP request to its responses, and derives their claim lines. It runs after the 835s are. */
final class PharmacyJob {
    private static final Shape<PharmacyMessage> MESSAGE = Shape.of(PharmacyMessage.class);
    private static final Shape<PharmacyVersion.Candidate> CANDIDATE = Shape.of(PharmacyVersion.Candidate.class);
    private static final Shape<Received<AdjudicatedLine>> LINE = Tables.PHARMACY_CLAIM_LINE.shape();
    private static final Shape<LoadWarning> WARNING = Shape.of(LoadWarning.class);

    private record ManagedCarePlan(String mcoId) {}

    private PharmacyJob() {}

    static boolean isDue(Draft draft) {
        return (draft.has(Tables.PHARMACY_REQUEST) || draft.has(Tables.PHARMACY_RESPONSE))
                && draft.changed(
                        Tables.PHARMACY_REQUEST,
                        Tables.PHARMACY_RESPONSE,
                        Tables.REMITTED_CLAIM_LINE,
                        Tables.PROVIDER,
                        Tables.ELIGIBILITY_SPAN,
                        Tables.CAPITATION);
    }

    static Findings run(Draft draft) {
        int partitions = draft.partitions(0, Tables.PHARMACY_REQUEST, Tables.PHARMACY_RESPONSE);
        Broadcast<PharmacyReferences> references = JavaSparkContext.fromSparkContext(
                        draft.spark().sparkContext())
                .broadcast(new PharmacyReferences(
                        plans(draft), new ProviderDirectory(draft.referenceRows(Tables.PROVIDER))));
        Bundles<PharmacyClaims> claims = draft.records(Tables.PHARMACY_REQUEST)
                .map(MESSAGE, PharmacyMessage::ofRequest)
                .union(draft.records(Tables.PHARMACY_RESPONSE).map(MESSAGE, PharmacyMessage::ofResponse))
                .byGroup(
                        PharmacyMessage::pharmacyAndDay,
                        partitions,
                        Shape.of(PharmacyClaims.class),
                        messages -> PharmacyMessage.join(messages, references.value()))
                .bundled();
        Bundles<PharmacyVersion> versions = withRemitted(draft, claims.each("lines", LINE))
                .byGroup(
                        candidate -> candidate.line().row().header().claimId(),
                        partitions,
                        Shape.of(PharmacyVersion.class),
                        PharmacyVersion::of)
                .bundled();
        List<LoadWarning> warnings = claims.each("warnings", WARNING)
                .union(versions.each("warnings", WARNING))
                .summary(LoadWarning::summed);
        Together.run(List.of(
                () -> draft.overwrite(Tables.PHARMACY_CLAIM_LINE, versions.each("lines", LINE)),
                () -> draft.overwrite(
                        Tables.PHARMACY_TRANSACTION,
                        claims.each("transactions", Tables.PHARMACY_TRANSACTION.shape()))));
        return new Findings(List.of(), warnings, null);
    }

    private static Records<PharmacyVersion.Candidate> withRemitted(
            Draft draft, Records<Received<AdjudicatedLine>> lines) {
        Records<PharmacyVersion.Candidate> billed =
                lines.map(CANDIDATE, line -> new PharmacyVersion.Candidate(false, line));
        if (!draft.has(Tables.REMITTED_CLAIM_LINE)) {
            return billed;
        }
        Dataset<Row> remitted =
                draft.frame(Tables.REMITTED_CLAIM_LINE).join(lines.frame().select("claim_id"), "claim_id", "left_semi");
        return billed.union(
                Records.of(remitted, LINE).map(CANDIDATE, line -> new PharmacyVersion.Candidate(true, line)));
    }

    private static Set<String> plans(Draft draft) {
        Dataset<Row> named = draft.frame(Tables.ELIGIBILITY_SPAN)
                .select("mco_id")
                .union(draft.frame(Tables.CAPITATION).select("mco_id"))
                .where(col("mco_id").isNotNull());
        return Records.of(named, Shape.of(ManagedCarePlan.class))
                .summary(plans -> plans.distinct().toList())
                .stream()
                .map(ManagedCarePlan::mcoId)
                .collect(Collectors.toUnmodifiableSet());
    }
}
