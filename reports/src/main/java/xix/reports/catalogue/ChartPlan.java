package xix.reports.catalogue;

import java.util.List;
import xix.reports.document.Chart;

/** A chart of some columns, summed for each value of another. */
public record ChartPlan(String title, Chart.Kind kind, String by, List<String> series) {}
