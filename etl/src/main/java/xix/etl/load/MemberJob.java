package xix.etl.load;

import java.time.YearMonth;
import java.util.List;
import xix.etl.spark.Bundles;
import xix.etl.spark.Draft;
import xix.etl.spark.Records;
import xix.model.Policy;
import xix.model.Tables;
import xix.model.intake.LoadWarning;
import xix.model.intake.Received;
import xix.model.member.Member;
import xix.model.member.MemberMonth;
import xix.model.member.Span;
import xix.model.table.Shape;

/** Derives the members without their identities, and the member months. */
final class MemberJob {
    private record Months(List<MemberMonth> months, List<LoadWarning> warnings) {}

    private MemberJob() {}

    /** @param isNewMonth whether open spans have gained a month since the last publication */
    static Findings run(Draft draft, Policy policy, YearMonth currentMonth, boolean isNewMonth) {
        if (draft.changed(Tables.MEMBER_IDENTITY)) {
            draft.overwrite(
                    Tables.MEMBER,
                    draft.records(Tables.MEMBER_IDENTITY)
                            .map(Tables.MEMBER.shape(), identity -> Member.of(identity.row())));
        }
        if (!draft.has(Tables.ELIGIBILITY_SPAN)
                || !(isNewMonth || draft.changed(Tables.ELIGIBILITY_SPAN, Tables.AID_CATEGORY))) {
            return new Findings(List.of(), List.of(), null);
        }
        Bundles<Months> months = Records.byGroup(
                        draft.frame(Tables.ELIGIBILITY_SPAN),
                        "member_id",
                        draft.partitions(0, Tables.ELIGIBILITY_SPAN),
                        Tables.ELIGIBILITY_SPAN.shape(),
                        Shape.of(Months.class),
                        spans -> months(spans, policy, currentMonth))
                .bundled();
        draft.overwrite(Tables.MEMBER_MONTH, months.each("months", Tables.MEMBER_MONTH.shape()));
        return new Findings(
                List.of(), months.each("warnings", Shape.of(LoadWarning.class)).summary(LoadWarning::summed), null);
    }

    private static Months months(List<Received<Span>> spans, Policy policy, YearMonth currentMonth) {
        return new Months(
                policy.coverage(spans.stream().map(Received::row).toList()).memberMonths(currentMonth),
                spans.stream()
                        .filter(span -> policy.funding(span.row().aidCategory()) == null)
                        .map(
                                span -> LoadWarning.at(
                                        span.source(),
                                        "aid_category: it is not on file, so payments under it are held. Load the aid categories"))
                        .toList());
    }
}
