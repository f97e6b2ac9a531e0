package xix.model.family;

import java.util.function.Consumer;
import xix.model.Policy;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Standing;
import xix.model.intake.LoadWarning;
import xix.model.intake.Source;

/** Says where a line names something that is not on file. Its dollars count all the same. */
final class ReferenceWarnings {
    static final String UNKNOWN_MEMBER = "member_id: the member is not on file. Load the members file";
    static final String UNKNOWN_CATEGORY =
            "service_category: it is not on file, or no rule derives it, so the dollars are held. Load the service categories";

    private ReferenceWarnings() {}

    static void of(
            KnownLine known,
            AdjudicatedLine settled,
            Standing standing,
            Policy policy,
            Consumer<LoadWarning> warnings) {
        Source source = known.received().source();
        if (!known.isKnownMember()) {
            warnings.accept(LoadWarning.at(source, UNKNOWN_MEMBER));
        }
        if (!known.isKnownProvider() && settled.providers().billingProviderId() != null) {
            warnings.accept(LoadWarning.at(
                    source, "billing_provider_id: the provider is not on file. Load the providers file"));
        }
        if (policy.categories().named(settled.serviceCategory()).isEmpty()) {
            warnings.accept(LoadWarning.at(source, UNKNOWN_CATEGORY));
        }
        if (standing.isHeld()) {
            warnings.accept(LoadWarning.at(
                    source, "replaces_claim_id: that version has not arrived, so this one is held until it does"));
        }
    }
}
