package xix.model.finance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.Policy;
import xix.model.family.Postings;
import xix.model.federal.Placements;
import xix.model.federal.RecordKind;
import xix.model.federal.Rule;
import xix.model.federal.SummaryLines;
import xix.model.intake.LoadWarning;
import xix.model.intake.Received;
import xix.model.ledger.EntryKind;
import xix.model.ledger.HeldReason;
import xix.model.ledger.LedgerEntry;
import xix.model.ledger.Placement;
import xix.model.member.Funding;
import xix.model.period.Quarter;

/**
 * A receivable with its activity, and the payments of the claim that was overpaid.
 *
 * @param receivable null if there is activity on a number that is not on file
 */
public record KnownReceivable(
        @Nullable Received<Receivable> receivable,
        List<Received<ReceivableActivity>> activities,
        List<LedgerEntry> claimPayments,
        @Nullable LocalDate firstPaidDate) {

    /**
     * Only an overpayment changes what was spent. The reversal behind an adjustment is in the ledger already, and an
     * advance is no expenditure, so those only track cash.
     */
    public Postings post(Policy policy) {
        Postings postings = Postings.collecting();
        if (receivable == null) {
            activities.forEach(activity -> hold(activity, postings));
        } else if (receivable.row().kind() == Receivable.Kind.OVERPAYMENT) {
            new Overpayment(receivable, shares(receivable.row(), policy), policy.matchRates(), postings)
                    .post(inOrder());
        }
        return postings;
    }

    private List<Received<ReceivableActivity>> inOrder() {
        return activities.stream()
                .sorted(Comparator.comparing((Received<ReceivableActivity> activity) ->
                                activity.row().date())
                        .thenComparing(activity -> activity.row().activityId()))
                .toList();
    }

    private List<Share> shares(Receivable overpayment, Policy policy) {
        Quarter setUp = Quarter.of(overpayment.setupDate());
        return overpayment.previousClaimId() == null
                ? Share.whole(Placements.ofCollection(policy, Funding.MEDICAID, null), setUp, null, null)
                : Share.ofClaim(claimPayments, firstPaidDate, setUp);
    }

    private static void hold(Received<ReceivableActivity> received, Postings postings) {
        ReceivableActivity activity = received.row();
        postings.warnings()
                .add(LoadWarning.at(
                        received.source(),
                        "ar_number: the receivable is not on file, so the activity is held. Load the receivables"));
        if (activity.kind() == ReceivableActivity.Kind.PRINCIPAL_COLLECTED
                && activity.amount().signum() != 0) {
            Movement movement = new Movement(
                    RecordKind.RECEIVABLE,
                    activity.arNumber(),
                    activity.activityId(),
                    activity.date(),
                    null,
                    null,
                    null,
                    received.source());
            Share held = Share.whole(
                            Placement.held(null, HeldReason.UNKNOWN_RECEIVABLE),
                            Quarter.of(activity.date()),
                            null,
                            null)
                    .get(0);
            BigDecimal amount = activity.amount().negate();
            postings.ledger().add(movement.ledgerEntry(EntryKind.RECEIVABLE_COLLECTED, held, amount));
            postings.federal()
                    .add(movement.federalEntry(
                            held, SummaryLines.OTHER_COLLECTIONS, null, Rule.OVERPAYMENT_COLLECTED, amount));
        }
    }
}
