package xix.reports.epsdt;

import java.util.Optional;

/** The form's columns. */
enum AgeGroup {
    UNDER_1(1),
    AGE_1_2(2),
    AGE_3_5(3),
    AGE_6_9(4),
    AGE_10_14(5),
    AGE_15_18(4),
    AGE_19_20(2);

    private final int years;

    AgeGroup(int years) {
        this.years = years;
    }

    int years() {
        return years;
    }

    static Optional<AgeGroup> of(int age) {
        int through = 0;
        for (AgeGroup group : values()) {
            through += group.years;
            if (age < through) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }
}
