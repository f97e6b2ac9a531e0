package xix.reports.surs.study;

/** What a measure sums or counts. */
enum Amount {
    LINES,
    VISITS,
    PAID,
    UNITS,
    DAYS,
    REPEATS,
    MME,
    MEMBERS,
    PROVIDERS,
    PRESCRIBERS,
    /** A member's months of eligibility in the period. */
    MONTHS,
    /** No denominator. */
    ONE;

    /** True of those that add up over lines. */
    boolean isSummed() {
        return compareTo(MME) <= 0;
    }

    boolean suits(Role role) {
        return switch (this) {
            case MEMBERS -> role != Role.MEMBER;
            case PROVIDERS, MONTHS -> role == Role.MEMBER;
            default -> true;
        };
    }
}
