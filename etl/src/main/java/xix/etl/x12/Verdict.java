package xix.etl.x12;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.etl.intake.Kind;
import xix.etl.x12.envelope.TransactionSet;
import xix.etl.x12.segment.Fault;
import xix.etl.x12.set.Guide;
import xix.etl.x12.set.RecordTag;

/**
 * What becomes of a transaction set.
 *
 * @param refusal why it is rejected, if it is
 * @param isRepeat its interchange was loaded before, so it is skipped
 * @param waived the faults that a flag let in
 */
record Verdict(TransactionSet set, @Nullable Fault refusal, boolean isRepeat, List<String> waived)
        implements Serializable {
    boolean loads() {
        return refusal == null && !isRepeat;
    }

    boolean holds(Kind<?> kind) {
        return set.recordTags().stream().anyMatch(tag -> tag.opens(kind))
                || (refusal == null && set.guide() == Guide.PREMIUM && RecordTag.RMR.opens(kind));
    }
}
