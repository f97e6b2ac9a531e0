package xix.model.rebate;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.period.Period;
import xix.model.table.InvalidRecord;
import xix.model.table.Means;
import xix.model.table.WhenBlank;

/** A time during which a provider bills 340B stock, as on HRSA's Medicaid Exclusion File. */
public record Provider340b(
        @Means("The provider's provider_id or NPI") String listedProviderId,

        @Means("The first day of service on which its drugs are left off")
        LocalDate startDate,

        @Means("The last; blank while it is listed") @Nullable
        LocalDate endDate,

        @Means("fee_for_service, managed_care or all") @WhenBlank("fee_for_service")
        Scope appliesTo)
        implements Serializable {
    public Provider340b {
        InvalidRecord.requireOrder(startDate, endDate);
    }

    boolean isInForce(RecordType type, LocalDate day) {
        return appliesTo.covers(type) && Period.covers(startDate, endDate, day);
    }
}
