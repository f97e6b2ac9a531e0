package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.intake.Source;

/** One payment, denial or reversal of an ICN. It has several parts where an 835 spreads the ICN over several CLPs. */
record RemittedEntry(List<ClaimPart> parts) {
    /** In the order in which they were paid. */
    static List<RemittedEntry> of(List<ClaimPart> payments) {
        List<RemittedEntry> entries = new ArrayList<>();
        for (ClaimPart part : payments.stream().sorted(Matching.IN_ORDER_PAID).toList()) {
            if (entries.isEmpty() || !entries.get(entries.size() - 1).isContinuedBy(part.paid())) {
                entries.add(new RemittedEntry(new ArrayList<>()));
            }
            entries.get(entries.size() - 1).parts().add(part);
        }
        return entries;
    }

    String icn() {
        return first().claimId();
    }

    /** The ICN that REF*F8 names, if that is not its own. */
    @Nullable
    String original() {
        return icn().equals(first().originalClaimId()) ? null : first().originalClaimId();
    }

    boolean namesItself() {
        return icn().equals(first().originalClaimId());
    }

    boolean isReversal() {
        return first().isReversal();
    }

    boolean isDenied() {
        return parts.stream().allMatch(part -> RemittedLines.isDenied(part));
    }

    LocalDate day() {
        return first().advice().paidDate();
    }

    BigDecimal amount() {
        return Money.sum(parts, part -> part.paid().paidAmount());
    }

    Source source() {
        return parts.get(0).source();
    }

    private ClaimPayment first() {
        return parts.get(0).paid();
    }

    private boolean isContinuedBy(ClaimPayment next) {
        return next.advice().remittanceId().equals(first().advice().remittanceId())
                && next.claimId().equals(icn())
                && next.isReversal() == isReversal()
                && Objects.equals(next.originalClaimId(), first().originalClaimId());
    }
}
