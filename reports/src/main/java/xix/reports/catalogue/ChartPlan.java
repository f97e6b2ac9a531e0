package xix.reports.catalogue;

import xix.reports.document.Chart;
import java.util.List;

/** A chart of some columns, summed for each value of another. */
public record ChartPlan(String title, Chart.Kind kind, String by, List<String> series) {}
