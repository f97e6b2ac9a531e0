package xix.reports.surs.sampling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.table.Shape;
import xix.model.warehouse.Publication;
import xix.reports.document.Document;
import xix.reports.document.FormSheet;
import xix.reports.document.Heading;
import xix.reports.document.Printout;
import xix.reports.document.Words;
import xix.reports.result.Result;
import xix.reports.surs.Digest;

/** The pages that let a provider's own statistician repeat a sample and its extrapolation. */
public record Packet(Sample sample, String state, String providerName, Publication publication) {
    private static final int USUAL_SAMPLE = 100;
    private static final int USUAL_STRATUM = 30;

    record Planned(
            String stratum,
            String paidRange,
            long frameSize,
            BigDecimal framePaid,
            String seed,
            long sampleSize,
            BigDecimal samplePaid) {}

    record Line(Sample.Unit unit, @Nullable BigDecimal auditedAmount, String finding) {}

    record Judged(Sample.Unit unit, BigDecimal auditedAmount, BigDecimal overpaid, String finding) {}

    /** The sample, with two columns for the reviewer to fill. */
    public Document worksheet() {
        return Document.of(Result.of(
                Shape.of(Line.class),
                sample.drawn().stream().map(unit -> new Line(unit, null, "")).toList()));
    }

    public Document beforeReview() {
        return document(List.of(
                plan(),
                sheet("Sample", Result.of(Shape.of(Sample.Unit.class), sample.drawn()), List.of(), "paid_amount")));
    }

    public Document afterReview(Extrapolation result) {
        Appraisal appraisal = result.appraisal();
        return document(List.of(
                sheet("Result", Appraisals.limits(appraisal), conclusion(result)),
                plan(),
                sheet(
                        "Overpayment by stratum",
                        Appraisals.strata(appraisal),
                        List.of(
                                "Each value is paid less audited. The standard deviation is on n - 1; skewness and kurtosis are on n.")),
                sheet(
                        "Worksheet",
                        Result.of(
                                Shape.of(Judged.class),
                                result.reviewed().stream()
                                        .map(one -> new Judged(
                                                one.unit(), one.auditedAmount(), one.overpaid(), one.finding()))
                                        .toList()),
                        List.of(),
                        "paid_amount",
                        "audited_amount",
                        "overpaid")));
    }

    private List<String> conclusion(Extrapolation result) {
        long errors = result.reviewed().stream()
                .filter(one -> one.overpaid().signum() > 0)
                .count();
        List<String> notes = new ArrayList<>(
                List.of(
                        "Amount to recover: " + Words.dollars(result.demand()) + ".",
                        "That is the lower limit of the two-sided " + result.level()
                                + " percent interval, rounded down to the dollar; or what the sample itself shows, if that is more; and never more than the frame was paid.",
                        "Of " + Words.counted(result.reviewed().size(), "claim") + " reviewed, " + errors
                                + " were overpaid. Net of underpayments, the sample shows "
                                + Words.dollars(result.found()) + ".",
                        "The point estimate sums each stratum's size N times its mean. Its variance sums N (N - n) s\u00B2 / n. The limits lie the multiplier times the standard error to each side: Student's t for one stratum, and the normal z for several, as in RAT-STATS."));
        if (sample.strata().size() == 1) {
            ErrorRate rate =
                    new ErrorRate(sample.frame().size(), result.reviewed().size(), (int) errors);
            notes.add("Overpaid claims in the frame: about " + rate.estimate() + ", and from "
                    + rate.lower(result.level()) + " to " + rate.upper(result.level()) + " at " + result.level()
                    + " percent confidence.");
        }
        notes.add(
                "\nReviewed by: ______________________________   Date: ______________   Approved by: ______________________________   Date: ______________");
        return notes;
    }

    private FormSheet plan() {
        SamplePlan plan = sample.plan();
        List<Planned> strata = sample.strata().stream()
                .map(stratum -> {
                    List<Sample.Unit> frame = Sample.in(stratum, sample.frame());
                    List<Sample.Unit> drawn = Sample.in(stratum, sample.drawn());
                    return new Planned(
                            stratum.toString(),
                            plan.rangeOf(stratum),
                            frame.size(),
                            Money.sum(frame, Sample.Unit::paidAmount),
                            plan.seedOf(stratum).toPlainString(),
                            drawn.size(),
                            Money.sum(drawn, Sample.Unit::paidAmount));
                })
                .toList();
        List<String> notes = new ArrayList<>(
                List.of(
                        "The sampling unit is a claim. The frame is every final fee-for-service claim of this billing provider whose service starts in the period and that pays more than nothing"
                                + (plan.codes().isEmpty()
                                        ? ""
                                        : ", counting only its lines for " + String.join(", ", plan.codes()))
                                + ". Replaced and voided claims, and encounters that a plan paid, are not in it.",
                        "The frame is in frame.csv, numbered from 1 within each stratum in the order of the claims' identifiers. That file's SHA-256 is "
                                + Digest.of(sample.frameAsCsv()) + ".",
                        "To draw the sample again, give RAT-STATS's single-stage random numbers a stratum's seed, the range from 1 to its frame size, its sample size and no spares. No claim is replaced: one with no records is audited at zero."));
        if (strata.stream().anyMatch(stratum -> stratum.sampleSize() < Math.min(stratum.frameSize(), USUAL_STRATUM))
                || sample.drawn().size() < Math.min(sample.frame().size(), USUAL_SAMPLE)) {
            notes.add("This sample is smaller than HHS-OIG's usual " + USUAL_SAMPLE + " claims, with " + USUAL_STRATUM
                    + " in each stratum. Check the state's own rule.");
        }
        return sheet(
                "Sampling plan",
                Result.of(Shape.of(Planned.class), strata),
                notes,
                "frame_size",
                "frame_paid",
                "sample_size",
                "sample_paid");
    }

    private FormSheet sheet(String title, Result rows, List<String> notes, String... totalled) {
        return new FormSheet(
                title,
                "Statistical sample: " + title.toLowerCase(Locale.ROOT),
                facts(),
                Printout.headed(rows, totalled),
                notes);
    }

    private Document document(List<FormSheet> forms) {
        Document bare = worksheet();
        return new Document(
                new Heading("Statistical sample", state, facts()), bare.data(), bare.printout(), List.of(), forms);
    }

    private List<String> facts() {
        return List.of(
                ("Provider: " + sample.plan().providerId() + " " + providerName).strip(),
                "Services in: " + sample.plan().period(),
                Heading.fact(publication));
    }
}
