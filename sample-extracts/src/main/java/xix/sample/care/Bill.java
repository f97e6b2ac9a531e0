package xix.sample.care;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Drug;
import xix.model.claim.ProviderRoles;
import xix.model.claim.Service;
import xix.model.claim.Stay;

/** A claim as its provider submits it. The first line is the main one. */
public record Bill(
        String memberId,
        @Nullable String mcoId,
        String claimType,
        String serviceCategory,
        ProviderRoles providers,
        Stay stay,
        List<Charge> charges) {
    public record Charge(Service service, Drug drug, long billedCents, long allowedCents) {}

    public LocalDate lastDay() {
        return charges.get(0).service().lastDay();
    }
}
