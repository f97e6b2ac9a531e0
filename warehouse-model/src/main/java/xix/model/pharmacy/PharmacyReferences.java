package xix.model.pharmacy;

import java.io.Serializable;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.ProviderRoles;
import xix.model.intake.Received;
import xix.model.x12.Party;
import xix.model.x12.ProviderDirectory;

/**
 * What the warehouse knows that NCPDP transactions refer to.
 *
 * @param plans the identifiers of the managed care plans, by which an encounter is known
 */
public record PharmacyReferences(Set<String> plans, ProviderDirectory providers) implements Serializable {
    /** An identifier may be an NPI or the state's own. One that is not on file stays as it is. */
    Received<AdjudicatedLine> withProviderIds(Received<AdjudicatedLine> received, Consumer<String> warnings) {
        AdjudicatedLine line = received.row();
        ProviderRoles roles = new ProviderRoles(
                providerId(line.providers().billingProviderId(), warnings),
                null,
                providerId(line.providers().prescriberId(), unused -> {}));
        return new Received<>(
                new AdjudicatedLine(
                        line.header(),
                        line.lineNumber(),
                        line.serviceCategory(),
                        roles,
                        line.service(),
                        line.stay(),
                        line.drug(),
                        line.adjudication()),
                received.source());
    }

    private @Nullable String providerId(@Nullable String given, Consumer<String> warnings) {
        return given == null
                ? null
                : providers.resolve(
                        new Party(Party.BILLING, given, given, null, null),
                        shared -> warnings.accept(
                                "pharmacy: several providers on file share its NPI, so the lowest provider_id was taken"));
    }
}
