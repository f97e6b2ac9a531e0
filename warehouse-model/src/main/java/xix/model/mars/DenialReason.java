package xix.model.mars;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import xix.model.table.Means;

/** Why a claim was denied, where no 835 says. */
public record DenialReason(
        @Means("The denied claim version") String claimId,

        @Means("A claim adjustment reason code, or the state's own")
        String denialCode,

        @Means("The reason in words") @Nullable String denialText)
        implements Serializable {}
