package xix.reports.federal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import xix.model.federal.SummaryLines;

/** One copy of a form. Some forms have a copy for each waiver, and some for each prior year and summary line. */
record Variant(
        Form form,
        @Nullable String waiver,
        @Nullable String fiscalYear,
        @Nullable String summaryLine) {
    static final Comparator<Variant> ORDER = Comparator.comparing(Variant::form)
            .thenComparing(variant -> String.valueOf(variant.waiver()))
            .thenComparing(variant -> String.valueOf(variant.fiscalYear()))
            .thenComparing(variant -> SummaryLines.DECREASES.equals(variant.summaryLine()));

    /** The copies that the parts need. A form that has only one is printed even when it is empty. */
    static SortedMap<Variant, List<Part>> divide(Form form, List<Part> parts) {
        SortedMap<Variant, List<Part>> copies = new TreeMap<>(ORDER);
        if (!form.isByWaiver() && !form.isByPriorYear()) {
            copies.put(new Variant(form, null, null, form.summaryLine()), new ArrayList<>());
        }
        for (Part part : Part.where(parts, candidate -> form.holds(candidate.slice()))) {
            Slice slice = part.slice();
            Variant variant = new Variant(
                    form,
                    form.isByWaiver() ? slice.waiver() : null,
                    form.isByPriorYear() ? slice.fiscalYear() : null,
                    form.isSummary() ? null : slice.summaryLine());
            copies.computeIfAbsent(variant, unused -> new ArrayList<>()).add(part);
        }
        return copies;
    }

    boolean isOneOfMany() {
        return waiver != null || fiscalYear != null;
    }

    String name() {
        return form.label()
                + (fiscalYear == null ? "" : " " + fiscalYear + " " + summaryLine)
                + (waiver == null ? "" : " " + waiver);
    }

    /** Copies look alike, so the title tells them apart. */
    String title() {
        return form.title()
                + (fiscalYear == null ? "" : ", " + fiscalYear + ", line " + summaryLine)
                + (waiver == null ? "" : ", " + waiver);
    }

    List<String> facts() {
        if (summaryLine == null) {
            return List.of();
        }
        return List.of("Goes to summary line " + summaryLine
                + (isSubtracted(summaryLine) ? ", which is subtracted, so money given back is positive here." : "."));
    }

    static boolean isSubtracted(@Nullable String summaryLine) {
        return summaryLine != null && (summaryLine.startsWith("9") || summaryLine.startsWith("10"));
    }
}
