package xix.model.rebate;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import xix.model.ledger.RateKind;
import xix.model.member.Funding;
import xix.model.table.Means;

/** How the state claimed federal match for some units, and so how it shares their rebate. */
public record ClaimedAs(
        @Means("The funding of the member's aid category") @Nullable
        Funding funding,

        @Means("The kind of match rate at which the units were claimed") @Nullable
        RateKind rateKind,

        @Means("The waiver of the member's aid category") @Nullable
        String waiver) {
    static final ClaimedAs REGULAR = new ClaimedAs(Funding.MEDICAID, RateKind.FMAP, null);

    static final Comparator<ClaimedAs> IN_ORDER = Comparator.comparing(ClaimedAs::toString);
}
