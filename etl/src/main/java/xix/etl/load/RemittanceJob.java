package xix.etl.load;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import xix.etl.spark.Bundles;
import xix.etl.spark.Draft;
import xix.etl.spark.Frames;
import xix.etl.spark.Records;
import xix.model.Policy;
import xix.model.Tables;
import xix.model.category.Categories;
import xix.model.claim.Action;
import xix.model.intake.LoadWarning;
import xix.model.table.Shape;
import xix.model.table.Table;
import xix.model.x12.ClaimPart;
import xix.model.x12.ClaimPayment;
import xix.model.x12.ExtractedVersion;
import xix.model.x12.Matching;
import xix.model.x12.ProviderDirectory;
import xix.model.x12.RemittedFamily;

/** Joins every stored 835 claim to its 837, and derives their claim lines, their detail and the inventory. */
final class RemittanceJob {
    private static final Shape<ClaimPart> PART = Shape.of(ClaimPart.class);

    /** A part with the columns by which {@link FamilyRoots} follows a version to the one that it names. */
    private record Linked(
            String claimId, Action action, @Nullable String replacesClaimId, ClaimPart part) {
        static Linked of(ClaimPart part) {
            ClaimPayment payment = part.payment();
            String claimId = payment != null
                    ? payment.claimId()
                    : requireNonNull(part.extracted()).claimId();
            String named = payment != null
                    ? payment.originalClaimId()
                    : requireNonNull(part.extracted()).predecessor();
            return new Linked(
                    claimId,
                    named == null || named.equals(claimId) ? Action.ORIGINAL : Action.REPLACEMENT,
                    named,
                    part);
        }
    }

    private final Draft draft;
    private final Broadcast<ProviderDirectory> directory;
    private final List<Runnable> writes = new ArrayList<>();

    private RemittanceJob(Draft draft) {
        this.draft = draft;
        this.directory = JavaSparkContext.fromSparkContext(draft.spark().sparkContext())
                .broadcast(new ProviderDirectory(draft.referenceRows(Tables.PROVIDER)));
    }

    static List<LoadWarning> run(Draft draft, Policy policy) {
        boolean areClaimsDue = (draft.has(Tables.CLAIM_PAYMENT) || draft.has(Tables.SUBMITTED_CLAIM))
                && draft.changed(
                        Tables.CLAIM_PAYMENT,
                        Tables.SUBMITTED_CLAIM,
                        Tables.RECEIVED_CLAIM_LINE,
                        Tables.PROVIDER,
                        Tables.SERVICE_CATEGORY);
        boolean arePaymentsDue = draft.has(Tables.RECEIVED_REMITTANCE)
                && draft.changed(Tables.RECEIVED_REMITTANCE, Tables.RECEIVED_PROVIDER_ADJUSTMENT, Tables.PROVIDER);
        if (!areClaimsDue && !arePaymentsDue) {
            return List.of();
        }
        RemittanceJob job = new RemittanceJob(draft);
        if (arePaymentsDue) {
            job.payments();
        }
        List<LoadWarning> warnings = areClaimsDue ? job.claims(policy.categories()) : List.of();
        Together.run(job.writes);
        return warnings;
    }

    private void payments() {
        Broadcast<ProviderDirectory> providers = directory;
        write(
                Tables.REMITTANCE,
                draft.records(Tables.RECEIVED_REMITTANCE)
                        .map(Tables.REMITTANCE.shape(), one -> providers.value().remittance(one)));
        if (draft.has(Tables.RECEIVED_PROVIDER_ADJUSTMENT)) {
            write(
                    Tables.PROVIDER_ADJUSTMENT,
                    draft.records(Tables.RECEIVED_PROVIDER_ADJUSTMENT)
                            .map(
                                    Tables.PROVIDER_ADJUSTMENT.shape(),
                                    one -> providers.value().adjustment(one)));
        }
    }

    private List<LoadWarning> claims(Categories categories) {
        Broadcast<ProviderDirectory> providers = directory;
        int partitions = draft.partitions(0, Tables.CLAIM_PAYMENT, Tables.SUBMITTED_CLAIM, Tables.RECEIVED_CLAIM_LINE);
        Bundles<Matching.Matches> matches = draft.records(Tables.SUBMITTED_CLAIM)
                .map(PART, ClaimPart::ofSubmission)
                .union(draft.records(Tables.CLAIM_PAYMENT).map(PART, ClaimPart::ofPayment))
                .byGroup(
                        ClaimPart::matchKey,
                        partitions,
                        Shape.of(Matching.Matches.class),
                        group -> Matching.match(group, providers.value()))
                .bundled();
        if (draft.has(Tables.SUBMITTED_CLAIM)) {
            write(Tables.CLAIM_INVENTORY, matches.each("inventory", Tables.CLAIM_INVENTORY.shape()));
        }
        if (!draft.has(Tables.CLAIM_PAYMENT)) {
            return List.of();
        }
        Records<ClaimPart> versions = matches.each("payments", PART);
        if (draft.has(Tables.RECEIVED_CLAIM_LINE)) {
            versions = versions.union(Records.byGroup(
                    draft.frame(Tables.RECEIVED_CLAIM_LINE),
                    "claim_id",
                    partitions,
                    Tables.RECEIVED_CLAIM_LINE.shape(),
                    PART,
                    ExtractedVersion::of));
        }
        Dataset<Row> linked = versions.map(Shape.of(Linked.class), Linked::of).frame();
        Bundles<RemittedFamily> families = Records.byGroup(
                        Frames.lookUp(linked, FamilyRoots.of(linked, partitions), "claim_id")
                                .withColumn("family_key", functions.coalesce(col("root"), col("claim_id"))),
                        "family_key",
                        partitions,
                        PART,
                        Shape.of(RemittedFamily.class),
                        family -> RemittedFamily.of(family, providers.value(), categories))
                .bundled();
        write(Tables.REMITTED_CLAIM_LINE, families.each("lines", Tables.REMITTED_CLAIM_LINE.shape()));
        writeDetail(Tables.CLAIM_DIAGNOSIS, families, "diagnoses");
        writeDetail(Tables.CLAIM_CODE, families, "codes");
        writeDetail(Tables.CLAIM_ADJUSTMENT, families, "reasons");
        writeDetail(Tables.CLAIM_PROVIDER, families, "roles");
        writeDetail(Tables.CLAIM_OTHER_PAYER, families, "payers");
        writeDetail(Tables.CLAIM_DATE, families, "days");
        return families.each("warnings", Shape.of(LoadWarning.class)).summary(LoadWarning::summed);
    }

    private <R> void writeDetail(Table<R> table, Bundles<RemittedFamily> families, String list) {
        Records<R> rows = families.each(list, table.shape());
        writes.add(() -> {
            if (draft.has(table) || !rows.isEmpty()) {
                draft.overwrite(table, rows);
            }
        });
    }

    private <R> void write(Table<R> table, Records<R> rows) {
        writes.add(() -> draft.overwrite(table, rows));
    }
}
