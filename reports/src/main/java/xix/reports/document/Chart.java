package xix.reports.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture that a PDF shows above its table.
 *
 * @param labels one for each point along the bottom
 * @param marked the point that is picked out, or -1
 */
public record Chart(String title, Kind kind, List<String> labels, List<Series> series, int marked) {
    public enum Kind {
        BARS,
        LINES
    }

    /** @param values one for each label; null leaves a gap */
    public record Series(String name, List<@Nullable Double> values) {
        public Series {
            values = Collections.unmodifiableList(new ArrayList<>(values));
        }
    }

    public Chart {
        labels = List.copyOf(labels);
        series = List.copyOf(series);
    }
}
