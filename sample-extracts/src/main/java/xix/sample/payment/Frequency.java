package xix.sample.payment;

import xix.model.claim.Action;
import xix.model.claim.Stay;

/** The claim frequency code, which is also the last digit of a bill type. */
public final class Frequency {
    private Frequency() {}

    public static String of(Action action) {
        return switch (action) {
            case ORIGINAL -> "1";
            case REPLACEMENT -> "7";
            case VOID -> "8";
        };
    }

    static Stay restate(Stay stay, Action action) {
        String billType = stay.billType();
        return billType == null || action == Action.ORIGINAL
                ? stay
                : new Stay(
                        billType.substring(0, 2) + of(action), stay.drg(), stay.patientStatus(), stay.admissionDate());
    }
}
