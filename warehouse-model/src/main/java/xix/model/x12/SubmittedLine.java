package xix.model.x12;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Drug;
import xix.model.claim.Service;

/** A service line of an 837. */
public record SubmittedLine(
        int lineNumber,
        @Nullable String controlNumber,
        Service service,
        Drug drug,
        BigDecimal billedAmount,
        List<Party> providers,
        List<QualifiedDate> dates,
        List<QualifiedCode> teeth,
        List<OtherPayment> otherPayments) {
    /** What another payer made of the line: loop 2430. */
    public record OtherPayment(@Nullable String payerId, BigDecimal paid, List<Adjustment> adjustments) {}
}
