package xix.reports.surs.study;

import java.util.List;
import xix.reports.catalogue.Keys;

/**
 * Where a measure becomes an exception.
 *
 * @param bound standard deviations, interquartile ranges, or the fixed value itself
 * @param shrinks whether the classic and fence methods first pull small subjects toward their peers
 */
record Limit(Method method, double bound, Direction direction, boolean shrinks) {
    static final Limit DEFAULT = new Limit(Method.ROBUST, Method.ROBUST.usualBound, Direction.HIGH, false);

    enum Method {
        ROBUST(3),
        CLASSIC(2),
        FENCE(3),
        FIXED(0);

        private final double usualBound;

        Method(double usualBound) {
            this.usualBound = usualBound;
        }
    }

    enum Direction {
        HIGH,
        LOW;

        int sign() {
            return this == HIGH ? 1 : -1;
        }
    }

    static Limit read(Keys keys, Limit inherited) {
        keys.allowOnly(List.of("method", "deviations", "value", "direction", "shrink"));
        Method method = keys.choice("method", Method.class, inherited.method());
        boolean isSame = method == inherited.method();
        boolean isFixed = method == Method.FIXED;
        if (isFixed && !isSame && !keys.has("value")) {
            throw keys.wrong("value", "a fixed limit needs it. Add it; a share of 40 percent is 0.4.");
        }
        if (keys.has(isFixed ? "deviations" : "value")) {
            throw keys.wrong(
                    "method",
                    "fixed takes value, and robust, classic and fence take deviations. Remove the other key.");
        }
        double usual = isSame ? inherited.bound() : method.usualBound;
        return new Limit(
                method,
                isFixed ? keys.number("value", 0, 1e12, usual) : keys.number("deviations", 0.5, 20, usual),
                keys.choice("direction", Direction.class, inherited.direction()),
                keys.has("shrink") ? keys.flag("shrink") : inherited.shrinks());
    }
}
