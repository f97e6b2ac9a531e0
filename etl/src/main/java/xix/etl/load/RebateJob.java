package xix.etl.load;

import static org.apache.spark.sql.functions.col;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import xix.etl.spark.Draft;
import xix.etl.spark.Frames;
import xix.etl.spark.Records;
import xix.model.Tables;
import xix.model.claim.Status;
import xix.model.rebate.DrugUse;
import xix.model.rebate.Labeler;
import xix.model.table.Choices;
import xix.model.table.Shape;

/** Derives the drug lines of the rebate invoices. */
final class RebateJob {
    private static final int LABELER_DIGITS = 5;

    private RebateJob() {}

    static boolean isDue(Draft draft) {
        return draft.has(Tables.CLAIM_LINE)
                && draft.changed(Tables.CLAIM_LINE, Tables.LABELER, Tables.REBATE_RATE, Tables.DRUG_UNIT_CONVERSION);
    }

    static void run(Draft draft) {
        Dataset<Row> lines = draft.frame(Tables.CLAIM_LINE)
                .where(col("is_final")
                        .and(col("status").equalTo(Choices.text(Status.PAID)))
                        .and(col("ndc").isNotNull()));
        lines = Frames.nested(
                        lines, Tables.CLAIM_LINE.shape(), "claim_line", "billing_provider_id", "procedure_code", "ndc")
                .withColumn("labeler_code", functions.substring(col("ndc"), 1, LABELER_DIGITS));
        lines = Frames.lookUp(
                lines,
                draft.frame(Tables.PROVIDER)
                        .select(
                                col("provider_id").as("billing_provider_id"),
                                col("is_340b").as("is_from_340b_provider")),
                "billing_provider_id");
        lines = Frames.lookUp(
                lines,
                draft.frame(Tables.DRUG_UNIT_CONVERSION).select("procedure_code", "ndc", "factor"),
                "procedure_code",
                "ndc");
        lines = Frames.lookUp(
                lines,
                Frames.listsBy(draft.frame(Tables.LABELER), "labeler_code", Shape.of(Labeler.class), "agreements"),
                "labeler_code");
        lines = Frames.lookUp(
                lines,
                Frames.listsBy(draft.frame(Tables.REBATE_RATE), "ndc", Shape.of(DrugUse.Rated.class), "rates"),
                "ndc");
        draft.overwrite(
                Tables.REBATE_LINE,
                Records.of(lines, Shape.of(DrugUse.class)).map(Tables.REBATE_LINE.shape(), DrugUse::toRebateLine));
    }
}
