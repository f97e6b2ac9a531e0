package xix.reports.document;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import xix.model.warehouse.Publication;

/**
 * What stands above the table in print.
 *
 * @param facts lines such as the period, the date basis and the publication
 */
public record Heading(String title, String state, List<String> facts) {
    public static final Heading NONE = new Heading("", "", List.of());

    public Heading {
        facts = List.copyOf(facts);
    }

    public static String fact(Publication publication) {
        String instant = Instant.parse(publication.publishedAt())
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
        return "Publication " + publication.number() + ", made "
                + instant.replace("T", " ").replace("Z", " UTC");
    }

    public List<String> lines() {
        return Stream.concat(Stream.of(title, state), facts.stream())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
