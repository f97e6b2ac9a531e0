package xix.model.forecast;

import java.util.regex.Pattern;
import xix.model.federal.FormLines;
import xix.model.ledger.Destination;

/** The parts of the two budget forms. */
public enum ForecastSection {
    MEDICAID(Destination.CMS_64, FormLines.CMS_64),
    ADMINISTRATION(Destination.CMS_64_10, FormLines.CMS_64_10),
    MEDICAID_CHIP(Destination.CMS_64_21, FormLines.CMS_21),
    SEPARATE_CHIP(Destination.CMS_21, FormLines.CMS_21),
    CHIP_ADMINISTRATION(Destination.CMS_21, FormLines.CMS_21);

    /** Stands for the line of all money that comes back, which the service lines do not hold. */
    public static final String COLLECTIONS = "collections";

    private static final Pattern CHIP_ADMINISTRATION_LINE = Pattern.compile("3[2-5][A-Z]?");

    private final Destination destination;
    private final FormLines form;

    ForecastSection(Destination destination, FormLines form) {
        this.destination = destination;
        this.form = form;
    }

    public static ForecastSection of(Destination destination, String line) {
        return switch (destination) {
            case CMS_64 -> MEDICAID;
            case CMS_64_10 -> ADMINISTRATION;
            case CMS_64_21 -> MEDICAID_CHIP;
            case CMS_21 -> CHIP_ADMINISTRATION_LINE.matcher(line).matches() ? CHIP_ADMINISTRATION : SEPARATE_CHIP;
            default -> throw new IllegalArgumentException(destination + " is on no budget form");
        };
    }

    public Destination destination() {
        return destination;
    }

    public FormLines form() {
        return form;
    }

    public boolean isAdministration() {
        return this == ADMINISTRATION || this == CHIP_ADMINISTRATION;
    }
}
