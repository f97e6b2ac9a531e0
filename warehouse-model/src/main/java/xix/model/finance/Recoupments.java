package xix.model.finance;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import xix.model.intake.Received;
import xix.model.x12.ForProvider;
import xix.model.x12.ProviderAdjustment;

/**
 * A receivable's activity from its extracts and its 835s together.
 *
 * <p>An 835 that takes money back names the receivable, or one of its claims. An extract may tell of the same collection
 * under the cycle's date and in other parts, so an 835 counts only where no extract has one within that week.
 */
public record Recoupments(List<Received<ReceivableActivity>> activities, List<AdjustmentMatch> matches) {
    private static final int DAYS_IN_A_CYCLE = 7;
    private static final Set<String> INTEREST_REASONS = Set.of("51", "L6");

    /** All that names one receivable. */
    public record Evidence(
            String arNumber,
            List<Received<ReceivableActivity>> extracted,
            List<ForProvider<ProviderAdjustment>> adjustments) {}

    public static Recoupments of(Evidence evidence) {
        Recoupments all = new Recoupments(new ArrayList<>(evidence.extracted()), new ArrayList<>());
        for (ForProvider<ProviderAdjustment> received : evidence.adjustments()) {
            ProviderAdjustment adjustment = received.row();
            // A negative adjustment puts off a recovery, and collects nothing.
            if (adjustment.amount().signum() > 0) {
                ReceivableActivity activity = activity(evidence.arNumber(), adjustment);
                boolean isCounted =
                        evidence.extracted().stream().noneMatch(other -> isSameCollection(other.row(), activity));
                all.matches.add(new AdjustmentMatch(
                        adjustment.advice().remittanceId(), adjustment.sequence(), evidence.arNumber(), isCounted));
                if (isCounted) {
                    all.activities.add(new Received<>(activity, received.source()));
                }
            }
        }
        return all;
    }

    private static ReceivableActivity activity(String arNumber, ProviderAdjustment adjustment) {
        return new ReceivableActivity(
                adjustment.advice().remittanceId() + "-" + adjustment.sequence(),
                arNumber,
                INTEREST_REASONS.contains(adjustment.reasonCode())
                        ? ReceivableActivity.Kind.INTEREST_COLLECTED
                        : ReceivableActivity.Kind.PRINCIPAL_COLLECTED,
                adjustment.advice().paidDate(),
                adjustment.amount(),
                adjustment.reasonCode(),
                false);
    }

    private static boolean isSameCollection(ReceivableActivity extracted, ReceivableActivity remitted) {
        boolean isCollection = extracted.kind() == ReceivableActivity.Kind.PRINCIPAL_COLLECTED
                || extracted.kind() == ReceivableActivity.Kind.INTEREST_COLLECTED;
        return isCollection && Math.abs(ChronoUnit.DAYS.between(extracted.date(), remitted.date())) < DAYS_IN_A_CYCLE;
    }
}
