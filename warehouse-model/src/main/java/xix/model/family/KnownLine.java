package xix.model.family;

import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.claim.AdjudicatedLine;
import xix.model.intake.Received;
import xix.model.member.Span;
import xix.model.table.Nested;

/**
 * A received line, with what is on file about its member and its billing provider.
 *
 * @param isJoined it was put together from X12 or NCPDP, whose control totals count claims and not lines
 */
public record KnownLine(
        @Nested Received<AdjudicatedLine> received,
        boolean isKnownMember,
        boolean isAmericanIndian,
        List<Span> spans,
        boolean isKnownProvider,
        @Nullable String providerType,
        boolean isPublic,
        boolean isTribal,
        boolean isJoined) {

    AdjudicatedLine line() {
        return received.row();
    }
}
