package xix.etl.load;

import java.util.List;
import xix.model.intake.LoadFile;
import xix.model.intake.LoadWarning;
import xix.model.intake.RejectedRecord;

/**
 * What a load did.
 *
 * @param publication the publication that now stands
 * @param isNew whether this load made it; a load of nothing but known files changes nothing
 * @param rejections how many records it refused, those of earlier loads that it displaced among them
 * @param firstRejections a few of those, for the user to see at once
 */
public record LoadResult(
        int publication,
        boolean isNew,
        List<LoadFile> files,
        List<String> notes,
        List<LoadWarning> warnings,
        long rejections,
        List<RejectedRecord> firstRejections) {}
