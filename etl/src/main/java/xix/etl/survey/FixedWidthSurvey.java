package xix.etl.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import xix.etl.extract.Recognition;
import xix.etl.file.InputFile;
import xix.etl.fixed.FixedWidthText;
import xix.etl.fixed.TrailerCheck;
import xix.etl.grid.Header;
import xix.etl.intake.Arrival;
import xix.etl.intake.Reading;
import xix.etl.mapping.FileLayout;
import xix.etl.mapping.Mapping;
import xix.model.XixException;

/** A fixed-width file has no header, so it is known by the layout under which its first records can be read. */
final class FixedWidthSurvey {
    private static final int RECORDS_TRIED = 200;

    /** @param share of the records tried, the part that can be read */
    private record Fit(FixedWidthText text, Recognition recognition, double share, boolean isNamed) {}

    private FixedWidthSurvey() {}

    static Optional<Survey> of(InputFile file, Mapping mapping) {
        List<Fit> fits = mapping.layouts().stream()
                .flatMap(layout -> fit(file, layout).stream())
                .sorted(Comparator.comparing(Fit::isNamed)
                        .thenComparingDouble(Fit::share)
                        .reversed())
                .toList();
        if (fits.isEmpty()) {
            return Optional.empty();
        }
        Fit best = fits.get(0);
        if (fits.size() > 1
                && fits.get(1).share() == best.share()
                && fits.get(1).isNamed() == best.isNamed()) {
            return Optional.of(Survey.refused(
                    file,
                    1,
                    "file: it can be read as " + best.recognition().layout().name() + " and as "
                            + fits.get(1).recognition().layout().name() + ". Give each a file_name in the mapping.",
                    true));
        }
        return Optional.of(TrailerCheck.of(best.text())
                .map(mismatch -> Survey.refused(file, mismatch.line(), mismatch.reason(), true))
                .orElseGet(() -> new Survey(best.recognition().readings(), List.of())));
    }

    /** Why the mapping's first fixed-width layout does not fit, since a wrong position is the usual cause. */
    static Optional<Survey> misfit(InputFile file, Mapping mapping) {
        return mapping.layouts().stream()
                .flatMap(layout -> text(file, layout).stream()
                        .flatMap(text -> tried(recognition(text, layout)).stream())
                        .filter(arrival -> arrival.problem() != null)
                        .map(arrival -> Survey.refused(
                                file,
                                arrival.source().sourceLine(),
                                "file: it fits no layout of the mapping. As " + layout.name() + ", it fails at "
                                        + String.valueOf(arrival.problem()).split(":", -1)[0]
                                        + ". Check the positions and the encoding; with a file_name in the layout, inspect explains each record.",
                                true)))
                .findFirst();
    }

    private static Optional<Fit> fit(InputFile file, FileLayout layout) {
        return text(file, layout).flatMap(text -> {
            Recognition recognition = recognition(text, layout);
            List<Arrival<?>> tried = tried(recognition);
            long readable =
                    tried.stream().filter(arrival -> arrival.row() != null).count();
            boolean isNamed = text.layout().fileName() != null;
            boolean hasNoDetails = tried.isEmpty() && text.layout().trailer() != null && file.size() > 0;
            return readable > 0 || isNamed || hasNoDetails
                    ? Optional.of(new Fit(text, recognition, (double) readable / Math.max(1, tried.size()), isNamed))
                    : Optional.empty();
        });
    }

    private static Optional<FixedWidthText> text(InputFile file, FileLayout layout) {
        return Optional.ofNullable(layout.fixedWidth())
                .filter(fixed -> fixed.fileName() == null
                        || fixed.fileName().matcher(file.name()).find())
                .map(fixed -> new FixedWidthText(file, fixed));
    }

    private static Recognition recognition(FixedWidthText text, FileLayout layout) {
        Header header = new Header(text.layout().header());
        return new Recognition(
                text,
                header,
                layout,
                layout.resemblance(header),
                header.headings().size());
    }

    private static List<Arrival<?>> tried(Recognition recognition) {
        List<Arrival<?>> tried = new ArrayList<>();
        for (Reading<?> reading : recognition.readings()) {
            try (Stream<? extends Arrival<?>> arrivals = reading.open("")) {
                arrivals.filter(arrival -> arrival.row() != null || arrival.problem() != null)
                        .limit(RECORDS_TRIED)
                        .forEach(tried::add);
            } catch (XixException notThisLayout) {
                return List.of();
            }
        }
        return tried;
    }
}
