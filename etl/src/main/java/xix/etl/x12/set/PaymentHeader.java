package xix.etl.x12.set;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.segment.BadSegment;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.segment.Segment;
import xix.model.x12.FirstPresent;

/** The BPR and TRN with which an 835 and an 820 start. */
final class PaymentHeader {
    private final Context context;
    private long position;
    private @Nullable BigDecimal amount;
    private boolean isDebit;
    private boolean isNotification;
    private @Nullable String method;
    private @Nullable LocalDate paidDate;
    private @Nullable LocalDate madeDate;
    private @Nullable String traceNumber;
    private @Nullable String payerId;

    PaymentHeader(Context context) {
        this.context = context;
    }

    void read(Segment segment) {
        switch (segment.tag()) {
            case "BPR" -> {
                if (amount != null) {
                    throw segment.outOfPlace("an ST of its own");
                }
                position = segment.position();
                amount = segment.requiredMoney(2);
                isDebit = segment.is(3, "D");
                method = segment.text(4);
                isNotification = amount.signum() == 0 && (segment.is(1, "H") || segment.is(4, "NON"));
                paidDate = segment.date(16);
            }
            case "TRN" -> {
                traceNumber = segment.required(2);
                payerId = segment.text(3);
            }
            case "DTM" -> madeDate = segment.is(1, "405") ? segment.date(2) : madeDate;
            case "N1" ->
                payerId = payerId == null && segment.is(1, "PR")
                        ? FirstPresent.of(segment.text(4), segment.text(2))
                        : payerId;
            default -> {}
        }
    }

    long position() {
        return position;
    }

    BigDecimal amount(Segment after) {
        return CommonSegments.present(amount, after.position(), "BPR", "the transaction set does not start with a BPR");
    }

    String traceNumber(Segment after) {
        return CommonSegments.present(traceNumber, after.position(), "TRN", "the transaction set has no TRN");
    }

    LocalDate paidDate() {
        if (paidDate == null && madeDate != null) {
            context.warn("BPR16: it is blank, so the production date, DTM*405, stands for the paid date");
            paidDate = madeDate;
        }
        if (paidDate == null) {
            throw new BadSegment(
                    position,
                    "BPR",
                    16,
                    Fault.Type.MISSING_ELEMENT,
                    "it is blank, so the payments have no date. Fill it in.");
        }
        return paidDate;
    }

    String payerId() {
        return payerId == null ? context.headers().isa(6) : payerId;
    }

    @Nullable
    String method() {
        return method;
    }

    boolean isNotification() {
        return isNotification;
    }

    /** A debit gives as a positive figure what the details take back. */
    void requireBalance(Segment trailer, BigDecimal sum, String what) {
        CommonSegments.requireBalance(
                position, "BPR", 2, amount(trailer), isDebit && amount(trailer).signum() > 0 ? sum.abs() : sum, what);
    }
}
