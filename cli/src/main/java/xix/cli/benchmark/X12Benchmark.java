package xix.cli.benchmark;

import com.imsweb.x12.reader.X12Reader;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import xix.etl.file.Inbox;
import xix.etl.file.InputFile;
import xix.etl.intake.Arrival;
import xix.etl.intake.Reading;
import xix.etl.x12.X12Intake;
import xix.etl.x12.X12Options;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.document.Document;
import xix.reports.result.Field;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.result.ValueFormat;

/** Reads one file of 837 claims with each parser in turn. Time is one thread's CPU time, so a busy machine matters less. */
record X12Benchmark(Path scratch, Consumer<String> progress) {
    private static final int MOST_ROUNDS = 20;
    private static final Duration ENOUGH = Duration.ofSeconds(8);

    /** Reads the whole file, and gives the number of claims that it saw. */
    private interface Parser {
        long claims() throws IOException;
    }

    Document speeds(int claims) throws IOException {
        Path path = scratch.resolve("claims.837");
        ClaimsFile.write(path, claims, Long.MAX_VALUE);
        InputFile file = Inbox.list(List.of(path), null).get(0).file();
        Reading<?> checked = check(file);
        Map<String, Parser> parsers = new LinkedHashMap<>();
        parsers.put("StAEDI, bare event loop", () -> staedi(file));
        parsers.put("com.imsweb:x12-parser", () -> imsweb(path));
        parsers.put("XIX, typed claims", () -> typed(checked));
        parsers.put("XIX, checked and then typed, as in a load", () -> typed(check(file)));
        Map<String, Long> times = new LinkedHashMap<>();
        for (Map.Entry<String, Parser> parser : parsers.entrySet()) {
            progress.accept("Timing " + parser.getKey());
            times.put(parser.getKey(), bestTime(parser.getKey(), parser.getValue(), claims));
        }
        List<Long> baselines = List.copyOf(times.values());
        List<Row> rows = new ArrayList<>();
        times.forEach((name, time) -> rows.add(Row.of(
                name, claims * 1_000_000_000L / time, ratio(baselines.get(0), time), ratio(baselines.get(1), time))));
        return Document.of(new Result(
                List.of(
                        Field.text("parser"),
                        Field.count("claims_per_second"),
                        new Field("times_staedi", ValueFormat.NUMBER),
                        new Field("times_imsweb", ValueFormat.NUMBER)),
                rows));
    }

    String inSmallHeap(int megabytes) throws IOException {
        progress.accept("Inspecting one transaction set of " + megabytes + " MB");
        Path path = scratch.resolve("large.837");
        int claims = ClaimsFile.write(path, Integer.MAX_VALUE, (long) megabytes << 20);
        ColdRun run = ColdRun.of("-Xmx256m", "inspect", path, "--format", "csv");
        if (run.output().stream().noneMatch(line -> line.startsWith("large.837,837P," + claims + ","))) {
            throw new XixException(
                    ErrorCode.BENCHMARK_FAILED, "The inspection did not find " + claims + " claims: " + run.output());
        }
        return String.format(
                Locale.ROOT,
                "One transaction set of %,d MB and %,d claims was inspected in a 256 MB heap, in %d s.",
                megabytes,
                claims,
                run.total().toSeconds());
    }

    /** The best of at least two rounds, since the first is spent on compiling. */
    private static long bestTime(String name, Parser parser, int claims) throws IOException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long best = Long.MAX_VALUE;
        long spent = 0;
        for (int round = 0; round < MOST_ROUNDS && (round < 2 || spent < ENOUGH.toNanos()); round++) {
            long start = threads.getCurrentThreadCpuTime();
            long seen = parser.claims();
            long time = threads.getCurrentThreadCpuTime() - start;
            if (seen != claims) {
                throw new XixException(
                        ErrorCode.BENCHMARK_FAILED, name + " saw " + seen + " of " + claims + " claims.");
            }
            best = Math.min(best, Math.max(time, 1));
            spent += time;
        }
        return best;
    }

    private static Reading<?> check(InputFile file) {
        return new X12Intake(X12Options.defaults(), Stream.empty(), false)
                .survey(file)
                .orElseThrow()
                .readings()
                .get(0);
    }

    private static long typed(Reading<?> reading) {
        try (Stream<? extends Arrival<?>> claims = reading.open("")) {
            return claims.filter(claim -> claim.row() != null).count();
        }
    }

    private static long staedi(InputFile file) throws IOException {
        EDIInputFactory factory = EDIInputFactory.newFactory();
        factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
        long claims = 0;
        try (InputStream in = file.open();
                EDIStreamReader reader = factory.createEDIStreamReader(in)) {
            while (reader.hasNext()) {
                if (reader.next() == EDIStreamEvent.START_SEGMENT
                        && "CLM".equals(reader.getLocation().getSegmentTag())) {
                    claims++;
                }
            }
        } catch (EDIStreamException e) {
            throw new IOException(e);
        }
        return claims;
    }

    private static long imsweb(Path file) throws IOException {
        X12Reader reader = new X12Reader(X12Reader.FileType.ANSI837_5010_X222, file.toFile());
        return reader.getLoops().stream()
                .mapToLong(loop -> loop.findLoop("2300").size())
                .sum();
    }

    private static BigDecimal ratio(long baseline, long time) {
        return BigDecimal.valueOf(baseline).divide(BigDecimal.valueOf(time), 2, RoundingMode.HALF_UP);
    }
}
