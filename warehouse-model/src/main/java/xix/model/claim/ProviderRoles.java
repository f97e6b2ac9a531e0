package xix.model.claim;

import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

public record ProviderRoles(
        @Means("The provider who billed and was paid") @Nullable
        String billingProviderId,

        @Means("The provider who gave the service") @Nullable
        String renderingProviderId,

        @Means("The provider who prescribed the drug") @Nullable
        String prescriberId) {}
