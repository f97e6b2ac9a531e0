package xix.model.federal;

import org.jspecify.annotations.Nullable;
import xix.model.Policy;
import xix.model.ledger.Destination;
import xix.model.ledger.HeldReason;
import xix.model.ledger.Placement;
import xix.model.ledger.RateKind;
import xix.model.member.Funding;

/** Decides the form, the service line and the kind of rate for a payment. What it cannot decide, it holds. */
public final class Placements {
    private Placements() {}

    /**
     * Places one payment.
     *
     * @param isTribal a tribal facility's service to an American Indian member
     */
    public static Placement of(
            Policy policy,
            @Nullable String aidCategory,
            @Nullable String serviceCategory,
            boolean isFamilyPlanning,
            boolean isTribal) {
        if (aidCategory == null) {
            return Placement.held(null, HeldReason.NO_ELIGIBILITY);
        }
        Funding funding = policy.funding(aidCategory);
        if (funding == null) {
            return Placement.held(null, HeldReason.UNKNOWN_AID_CATEGORY);
        }
        Destination destination = destination(funding);
        if (destination == Destination.STATE_ONLY) {
            return new Placement(destination, funding, null, null, null);
        }
        if (serviceCategory == null) {
            return Placement.held(funding, HeldReason.NO_SERVICE_CATEGORY);
        }
        String serviceLine = policy.categories()
                .named(serviceCategory)
                .map(category -> destination == Destination.CMS_64 ? category.cms64Line() : category.cms21Line())
                .orElse(null);
        if (serviceLine == null) {
            return Placement.held(funding, HeldReason.NO_FORM_LINE);
        }
        RateKind rate = ordinaryRate(funding);
        if (destination == Destination.CMS_64 && isTribal) {
            rate = RateKind.TRIBAL;
        } else if (destination == Destination.CMS_64 && isFamilyPlanning && rate != RateKind.EXPANSION) {
            // The expansion rate has never been under 90, so family planning does not raise it.
            rate = RateKind.FAMILY_PLANNING;
        }
        return new Placement(destination, funding, serviceLine, rate, null);
    }

    static RateKind ordinaryRate(Funding funding) {
        return switch (funding) {
            case MEDICAID -> RateKind.FMAP;
            case EXPANSION_ADULT -> RateKind.EXPANSION;
            case CANCER_TREATMENT, MEDICAID_CHIP, SEPARATE_CHIP -> RateKind.ENHANCED;
            case STATE_ONLY -> throw new IllegalArgumentException("State-only spending has no match rate");
        };
    }

    private static Destination destination(Funding funding) {
        return switch (funding) {
            case MEDICAID, EXPANSION_ADULT, CANCER_TREATMENT -> Destination.CMS_64;
            case MEDICAID_CHIP -> Destination.CMS_64_21;
            case SEPARATE_CHIP -> Destination.CMS_21;
            case STATE_ONLY -> Destination.STATE_ONLY;
        };
    }
}
