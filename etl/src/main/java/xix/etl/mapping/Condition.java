package xix.etl.mapping;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import xix.etl.value.Numbers;

/** A test of a row. */
public sealed interface Condition extends Serializable {
    Condition ALWAYS = new All(List.of());

    boolean holds(SourceRow row);

    /** The expressions that it tests. */
    Stream<Expression> expressions();

    record All(List<Condition> conditions) implements Condition {
        @Override
        public boolean holds(SourceRow row) {
            return conditions.isEmpty() || conditions.stream().allMatch(condition -> condition.holds(row));
        }

        @Override
        public Stream<Expression> expressions() {
            return conditions.stream().flatMap(Condition::expressions);
        }
    }

    record Any(List<Condition> conditions) implements Condition {
        @Override
        public boolean holds(SourceRow row) {
            return conditions.stream().anyMatch(condition -> condition.holds(row));
        }

        @Override
        public Stream<Expression> expressions() {
            return conditions.stream().flatMap(Condition::expressions);
        }
    }

    /** The whole value fits the pattern. */
    record Matches(Expression subject, Pattern pattern) implements Condition {
        @Override
        public boolean holds(SourceRow row) {
            return pattern.matcher(subject.evaluate(row)).matches();
        }

        @Override
        public Stream<Expression> expressions() {
            return Stream.of(subject);
        }
    }

    /** A blank is above nothing. */
    record Above(Expression subject, BigDecimal limit) implements Condition {
        @Override
        public boolean holds(SourceRow row) {
            String value = subject.evaluate(row);
            return !value.isEmpty() && Numbers.parse(value).compareTo(limit) > 0;
        }

        @Override
        public Stream<Expression> expressions() {
            return Stream.of(subject);
        }
    }
}
