package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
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
import xix.model.claim.ClaimTypes;
import xix.model.claim.Status;
import xix.model.period.Quarter;
import xix.model.rebate.DrugLine;
import xix.model.rebate.Invoicing;
import xix.model.rebate.RatedDrug;
import xix.model.rebate.RebateFact;
import xix.model.rebate.RebatePolicy;
import xix.model.rebate.RebatePostings;
import xix.model.rebate.RebateTables;
import xix.model.rebate.Statement;
import xix.model.table.Choices;
import xix.model.table.Shape;
import xix.model.table.Table;
import xix.model.warehouse.Publication;

/** Derives the drug lines, the invoices and their adjustments, and what labelers' payments come to. */
final class RebateJob {
    private static final Shape<RebateFact> FACT = Shape.of(RebateFact.class);

    private final Draft draft;
    private final Policy policy;
    private final @Nullable Quarter lastClosed;
    private final boolean isUpgrade;

    private record NamedStatement(Statement statement, List<RatedDrug> candidates) {}

    RebateJob(Draft draft, Policy policy, @Nullable Publication previous) {
        this.draft = draft;
        this.policy = policy;
        this.lastClosed = previous == null ? null : previous.lastInvoiced().orElse(null);
        this.isUpgrade = previous != null && previous.needsUpgrade();
    }

    static boolean hasPayments(Draft draft) {
        return draft.has(RebateTables.INVOICE_REPLY) || draft.has(RebateTables.PRIOR_QUARTER_REPLY);
    }

    boolean isDue() {
        return areLinesDue()
                || ((draft.has(Tables.REBATE_LINE) || hasPayments(draft))
                        && draft.changed(
                                RebateTables.OFFSET,
                                RebateTables.SUPPLEMENTAL_RATE,
                                RebateTables.INVOICE_REPLY,
                                RebateTables.PRIOR_QUARTER_REPLY))
                || (hasPayments(draft) && draft.changed(Tables.MATCH_RATE, Tables.REBATE_RATE));
    }

    private boolean areLinesDue() {
        return draft.has(Tables.CLAIM_LINE)
                && (isUpgrade
                        || draft.changed(
                                Tables.CLAIM_LINE,
                                Tables.MEMBER_IDENTITY,
                                Tables.LABELER,
                                Tables.REBATE_RATE,
                                Tables.DRUG_UNIT_CONVERSION,
                                RebateTables.MARKER_340B,
                                RebateTables.PROVIDER_340B,
                                RebateTables.UNIT_CORRECTION));
    }

    /** The claim lines must be up to date. The caller takes the receipts to the ledger. */
    Bundles<RebatePostings> run() {
        RebatePolicy rebates = new RebatePolicy(
                draft.referenceRows(Tables.LABELER),
                draft.referenceRows(Tables.DRUG_UNIT_CONVERSION),
                draft.referenceRows(RebateTables.MARKER_340B),
                draft.referenceRows(RebateTables.PROVIDER_340B));
        Policy rules = policy;
        Quarter closed = lastClosed;
        if (areLinesDue()) {
            draft.overwrite(
                    Tables.REBATE_LINE,
                    uses(rebates).map(Tables.REBATE_LINE.shape(), use -> use.toRebateLine(rules, rebates)));
        }
        Bundles<RebatePostings> postings = facts().byGroup(
                        RebateFact::key,
                        draft.partitions(0, Tables.REBATE_LINE, Tables.REBATE_RATE),
                        Shape.of(RebatePostings.class),
                        facts -> Invoicing.post(facts, rules, rebates, closed))
                .bundled();
        draft.overwrite(RebateTables.ENTRY, postings.each("entries", RebateTables.ENTRY.shape()));
        List<Runnable> writes = new ArrayList<>();
        writes.add(() -> draft.overwrite(RebateTables.SHARE, postings.each("shares", RebateTables.SHARE.shape())));
        if (hasPayments(draft)) {
            writes.add(() ->
                    draft.overwrite(RebateTables.PAYMENT, postings.each("payments", RebateTables.PAYMENT.shape())));
        }
        Together.run(writes);
        return postings;
    }

    private Records<DrugLine> uses(RebatePolicy rebates) {
        Column lacksNdc = col("claim_type")
                .equalTo(ClaimTypes.PHARMACY)
                .or(col("procedure_code").startsWith(DrugLine.DRUG_CODE_PREFIX))
                .or(col("procedure_code").isInCollection(rebates.drugCodes()))
                .or(col("revenue_code").isInCollection(DrugLine.DRUG_REVENUE_CODES))
                .and(functions.not(col("claim_type").isInCollection(DrugLine.BUNDLED_CLAIM_TYPES)));
        Dataset<Row> lines = Frames.nested(
                draft.frame(Tables.CLAIM_LINE)
                        .where(col("is_final")
                                .and(col("status").equalTo(Choices.text(Status.PAID)))
                                .and(col("ndc").isNotNull().or(lacksNdc))),
                Tables.CLAIM_LINE.shape(),
                "claim_line",
                "claim_id",
                "line_number",
                "member_id",
                "billing_provider_id",
                "ndc");
        lines = Frames.lookUp(
                lines,
                draft.frame(Tables.PROVIDER)
                        .select(
                                col("provider_id").as("billing_provider_id"),
                                col("npi").as("billing_npi"),
                                col("is_340b").as("is_from_340b_provider"),
                                col("is_tribal")),
                "billing_provider_id");
        lines = Frames.lookUp(
                lines,
                draft.frame(Tables.MEMBER_IDENTITY)
                        .where(col("is_american_indian"))
                        .select("member_id", "is_american_indian"),
                "member_id");
        lines = Frames.lookUp(
                lines,
                draft.frame(RebateTables.UNIT_CORRECTION).select("claim_id", "line_number", "corrected_units"),
                "claim_id",
                "line_number");
        return Records.of(withCandidates(lines), Shape.of(DrugLine.class));
    }

    /** Adds the rows of the rate file that each row's {@code ndc} can mean. */
    private Dataset<Row> withCandidates(Dataset<Row> rows) {
        Dataset<Row> spelled = Records.of(draft.frame(Tables.REBATE_RATE), Shape.of(RatedDrug.class))
                .flatMap(Shape.of(RatedDrug.Spelled.class), RatedDrug::spellings)
                .frame();
        return Frames.lookUp(
                rows,
                Frames.listsBy(spelled, "spelling", Shape.of(RatedDrug.class), "candidates")
                        .withColumnRenamed("spelling", "ndc"),
                "ndc");
    }

    private Records<RebateFact> facts() {
        Records<RebateFact> facts = Records.of(
                        draft.frame(Tables.REBATE_LINE).where(col("exclusion").isNull()),
                        Shape.of(RebateFact.Use.class))
                .map(FACT, RebateFact::of);
        facts = plus(facts, Tables.REBATE_RATE, row -> RebateFact.of(row.row()));
        facts = plus(facts, RebateTables.OFFSET, row -> RebateFact.of(row.row()));
        facts = plus(facts, RebateTables.SUPPLEMENTAL_RATE, row -> RebateFact.of(row.row()));
        if (lastClosed != null) {
            facts = facts.union(issued(RebateTables.ENTRY, lastClosed).map(FACT, RebateFact::of))
                    .union(issued(RebateTables.SHARE, lastClosed).map(FACT, RebateFact::of));
        }
        return hasPayments(draft) ? facts.union(statements()) : facts;
    }

    private <R> Records<RebateFact> plus(Records<RebateFact> facts, Table<R> table, Records.Rule<R, RebateFact> fact) {
        return draft.has(table) ? facts.union(draft.records(table).map(FACT, fact)) : facts;
    }

    private <R> Records<R> issued(Table<R> table, Quarter closed) {
        return Records.of(draft.frame(table).where(col("quarter").leq(closed.toString())), table.shape());
    }

    private Records<RebateFact> statements() {
        Shape<Statement> shape = Shape.of(Statement.class);
        Dataset<Row> statements = draft.records(RebateTables.INVOICE_REPLY)
                .map(shape, reply -> reply.row().statement(reply.source()))
                .union(draft.records(RebateTables.PRIOR_QUARTER_REPLY)
                        .map(shape, reply -> reply.row().statement(reply.source())))
                .frame();
        return Records.of(withCandidates(statements), Shape.of(NamedStatement.class))
                .map(FACT, named -> RebateFact.of(named.statement().resolved(named.candidates())));
    }
}
