package xix.model.family;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import xix.model.Money;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ClaimHeader;
import xix.model.intake.RejectedRecord;
import xix.model.intake.Source;
import xix.model.table.Shape;

/** A claim version that the family rules do not accept. */
record Refusal(Version version, String reason) {
    /** One for each record that its file's control totals counted, with the dollars that they counted. */
    List<RejectedRecord> records() {
        if (!version.first().isJoined()) {
            return version.lines().stream()
                    .map(known -> record(
                            known.received().source(),
                            amount(known),
                            RejectedRecord.contentOf(Shape.of(AdjudicatedLine.class), known.line())))
                    .toList();
        }
        Map<Source, BigDecimal> bySource = new LinkedHashMap<>();
        version.lines()
                .forEach(
                        known -> bySource.merge(known.received().source(), asRemitted(amount(known)), BigDecimal::add));
        String content = RejectedRecord.contentOf(Shape.of(ClaimHeader.class), version.header());
        return bySource.entrySet().stream()
                .map(claim -> record(claim.getKey(), claim.getValue(), content))
                .toList();
    }

    /** A remittance gives a reversal a minus sign, and pays nothing for an encounter. */
    private BigDecimal asRemitted(BigDecimal amount) {
        if (version.header().isEncounter()) {
            return Money.ZERO;
        }
        return version.header().action() == Action.VOID ? amount.negate() : amount;
    }

    private RejectedRecord record(Source source, BigDecimal amount, String content) {
        return RejectedRecord.of(source, "claims", RejectedRecord.Stage.FAMILY, reason, amount, content);
    }

    private static BigDecimal amount(KnownLine known) {
        return known.line().adjudication().paidAmount();
    }
}
