package xix.etl.survey;

import java.util.List;
import java.util.Optional;
import xix.etl.extract.Recognition;
import xix.etl.file.InputFile;
import xix.etl.grid.DelimitedText;
import xix.etl.intake.Reading;
import xix.etl.mapping.Mapping;

/** What a file holds, as far as its start tells: the readings of its records, and any part that is not understood. */
public record Survey(List<Reading<?>> readings, List<Unknown> unknown) {
    /** @param isLikeAnExtract it is probably meant to be loaded, so that going on without it would leave a gap */
    public record Unknown(InputFile file, long line, String reason, boolean isLikeAnExtract) {
        public String message() {
            return file.path() + " line " + line + ", " + reason;
        }
    }

    public static Survey of(InputFile file, Mapping mapping) {
        Optional<Recognition> recognition = Recognition.of(DelimitedText.candidates(file), mapping.withNativeLayouts());
        if (recognition.isEmpty()) {
            return unknown(
                    new Unknown(file, 1, "file: it is empty. Export it again, with at least its header.", false));
        }
        Recognition found = recognition.get();
        return found.obstacle()
                .map(reason -> unknown(new Unknown(file, found.header().line(), reason, found.isLikeAnExtract())))
                .orElseGet(() -> new Survey(found.readings(), List.of()));
    }

    private static Survey unknown(Unknown unknown) {
        return new Survey(List.of(), List.of(unknown));
    }
}
