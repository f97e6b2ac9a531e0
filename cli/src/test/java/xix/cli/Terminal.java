package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands in this process, so that all tests share one Spark session, against one warehouse. */
record Terminal(Path warehouse) {
    static final Path SAMPLE = Path.of("../sample-extracts/sample");

    record Answer(int status, String out, String err) {
        /** The data rows of CSV output. */
        List<String> rows() {
            assertThat(status).as(err).isIn(0, 3);
            return out.lines().skip(1).toList();
        }
    }

    static Answer bare(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Xix.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Answer(status, out.toString(), err.toString());
    }

    Answer run(Object... arguments) {
        return bare(Stream.concat(Stream.of(arguments), Stream.of("--warehouse", warehouse))
                .toArray());
    }

    Answer csv(Object... arguments) {
        return run(Stream.concat(Stream.of(arguments), Stream.of("--format", "csv"))
                .toArray());
    }

    List<String> query(String sql) {
        return csv("query", sql).rows();
    }

    /** The sum of one column of a report. */
    BigDecimal total(String report, String period, String column) {
        Answer answer = run("report", report, "--period", period, "--format", "json");
        assertThat(answer.status()).as(answer.err()).isZero();
        try {
            return new ObjectMapper()
                    .readTree(answer.out()).findValues(column).stream()
                            .filter(value -> !value.isNull())
                            .map(value -> new BigDecimal(value.asText()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
