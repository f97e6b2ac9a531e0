package xix.cli.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import xix.model.ErrorCode;
import xix.model.XixException;

/**
 * One command, run in a process of its own through the launcher.
 *
 * @param untilReading the time before it said that it was reading, which is when Spark has started
 */
record ColdRun(Duration total, Duration untilReading, List<String> output) {
    static ColdRun of(String javaOptions, Object... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(System.getProperty("xix.launcher", "xix")));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().put("XIX_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        Duration untilReading = Duration.ZERO;
        List<String> output = new ArrayList<>();
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.add(line);
                if (untilReading.isZero() && line.contains("Reading ")) {
                    untilReading = Duration.ofNanos(System.nanoTime() - start);
                }
            }
        }
        if (process.onExit().join().exitValue() != 0) {
            throw new XixException(
                    ErrorCode.BENCHMARK_FAILED, String.join(" ", words) + " failed:\n" + String.join("\n", output));
        }
        return new ColdRun(Duration.ofNanos(System.nanoTime() - start), untilReading, output);
    }

    Duration afterSparkStarted() {
        return total.minus(untilReading);
    }
}
