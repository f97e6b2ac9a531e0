package xix.sample.care;

/** When a benefit is used, and what one claim covers. */
enum Rhythm {
    /** One day, seldom at a weekend. */
    VISIT,
    /** One day. */
    ANY_DAY,
    /** From admission to discharge. */
    STAY,
    /** The stay that begins on the day of birth. */
    BIRTH,
    /** Every covered day of a calendar month. */
    MONTH;

    boolean isBilledByTheDay() {
        return this != VISIT && this != ANY_DAY;
    }
}
