package xix.model.provider;

import org.jspecify.annotations.Nullable;
import xix.model.table.CodeSystem;
import xix.model.table.Coded;
import xix.model.table.Means;

public record Provider(
        @Means("The state's identifier for the provider") String providerId,

        @Means("National Provider Identifier") @Coded(CodeSystem.NPI) @Nullable
        String npi,

        @Means("The provider's name") String name,
        @Means("The state's provider type") @Nullable String providerType,
        @Means("The state's specialty") @Nullable String specialty,
        @Means("County of practice") @Nullable String county,
        @Means("Owned or operated by a government") boolean isPublic,

        @Means("An Indian Health Service or tribal facility")
        boolean isTribal,

        @Means("Bills Medicaid for drugs bought at the 340B price")
        boolean is340b) {}
