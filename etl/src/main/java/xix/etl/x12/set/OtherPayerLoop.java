package xix.etl.x12.set;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.segment.Segment;
import xix.model.x12.Adjustment;
import xix.model.x12.OtherPayer;

/** Loops 2320 and 2330 of an 837. The members and providers named in them are the other payer's, and are passed over. */
final class OtherPayerLoop {
    private final Context context;
    private final @Nullable String responsibility;
    private final @Nullable String filingIndicator;
    private final List<Adjustment> adjustments = new ArrayList<>();
    private @Nullable String payerId;
    private @Nullable String payerName;
    private @Nullable BigDecimal paid;
    private @Nullable LocalDate paidDate;

    OtherPayerLoop(Segment subscriber, Context context) {
        this.context = context;
        this.responsibility = subscriber.text(1);
        this.filingIndicator = subscriber.text(9);
    }

    void read(Segment segment) {
        switch (segment.tag()) {
            case "CAS" -> CommonSegments.addAdjustments(segment, adjustments, context);
            case "AMT" -> paid = segment.is(1, "D") ? segment.requiredMoney(2) : paid;
            case "DTP" -> paidDate = segment.is(1, "573") ? segment.date(3) : paidDate;
            case "NM1" -> {
                if (segment.is(1, "PR")) {
                    payerName = segment.text(3);
                    payerId = segment.text(9);
                }
            }
            default -> {}
        }
    }

    OtherPayer finish() {
        return new OtherPayer(responsibility, filingIndicator, payerId, payerName, paid, paidDate, adjustments);
    }
}
