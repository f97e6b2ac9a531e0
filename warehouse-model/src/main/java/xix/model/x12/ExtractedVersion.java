package xix.model.x12;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;
import xix.model.claim.ClaimHeader;
import xix.model.claim.Status;
import xix.model.intake.Received;

/** As much of an extract's claim version as is needed to tell whether an 835 repeats it. */
public record ExtractedVersion(
        String claimId,
        @Nullable String predecessor,
        boolean isVoid,
        Status status,
        boolean isEncounter,
        @Nullable LocalDate paidDate,
        BigDecimal paidAmount) {
    /** @param lines all those of one version */
    public static ClaimPart of(List<Received<AdjudicatedLine>> lines) {
        List<AdjudicatedLine> rows = lines.stream().map(Received::row).toList();
        ClaimHeader header = rows.get(0).header();
        List<Adjudication> decisions =
                rows.stream().map(AdjudicatedLine::adjudication).toList();
        ExtractedVersion version = new ExtractedVersion(
                header.claimId(),
                header.predecessor().orElse(null),
                header.action() == Action.VOID,
                Collections.min(decisions.stream().map(Adjudication::status).toList()),
                header.isEncounter(),
                decisions.stream()
                        .map(Adjudication::paidDate)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                Money.sum(rows, line -> line.pays() ? line.adjudication().paidAmount() : null));
        return new ClaimPart(null, null, version, lines.get(0).source());
    }
}
