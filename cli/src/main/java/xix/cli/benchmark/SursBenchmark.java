package xix.cli.benchmark;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import xix.model.table.Shape;
import xix.reports.Reporting;
import xix.reports.document.Document;
import xix.reports.output.Format;
import xix.reports.result.Result;
import xix.sample.ConspicuousProvider;

@Command(
        name = "surs",
        description = "Time the default study and all rules, and measure how many planted schemes the study finds.")
final class SursBenchmark implements Runnable {
    private static final int TOP_PERCENT = 10;

    @Spec
    private CommandSpec command;

    @Mixin
    private StateYear year;

    record Ranked(String providerId, BigDecimal score, BigDecimal paidAmount) {}

    record Found(String scheme, long planted, long inTopByStudy, long inTopByDollars, long leads) {}

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        year.measure((warehouse, state, scratch) -> {
            Duration baseline = ColdRun.of(
                            "",
                            "query",
                            "select count(distinct member_id), sum(paid_amount) from claim_line group by billing_provider_id",
                            "--output",
                            scratch.resolve("sums.csv"),
                            "--warehouse",
                            warehouse.folder())
                    .total();
            List<Measurement> times = new ArrayList<>();
            for (String id : List.of(
                    "surs-provider-exceptions",
                    "surs-member-exceptions",
                    "surs-findings",
                    "surs-lock-in",
                    "surs-networks")) {
                ColdRun run = ColdRun.of(
                        "",
                        "report",
                        id,
                        "--period",
                        StateYear.YEAR,
                        "--output",
                        scratch.resolve(id + ".csv"),
                        "--warehouse",
                        warehouse.folder());
                times.add(new Measurement(id, run.total(), "members and dollars by provider", baseline));
            }
            Format.TABLE.write(Measurement.table(times), out);
            try (Reporting reporting = Reporting.open(warehouse)) {
                detection(
                        reporting
                                .run("surs-provider-exceptions", StateYear.YEAR)
                                .data()
                                .as(Shape.of(Ranked.class)),
                        state.conspicuousProviders(),
                        out);
            }
        });
    }

    private static void detection(List<Ranked> ranked, List<ConspicuousProvider> planted, PrintWriter out) {
        long top = (long) ranked.size() * TOP_PERCENT / 100;
        Set<String> byStudy = ids(ranked.stream().limit(top));
        Set<String> byDollars = ids(ranked.stream()
                .sorted(Comparator.comparing(Ranked::paidAmount).reversed())
                .limit(top));
        Set<String> leads =
                ids(ranked.stream().filter(provider -> provider.score().signum() > 0));
        List<Found> found = planted.stream()
                .collect(Collectors.groupingBy(ConspicuousProvider::scheme, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(scheme -> new Found(
                        scheme.getKey(),
                        scheme.getValue().size(),
                        among(scheme.getValue(), byStudy),
                        among(scheme.getValue(), byDollars),
                        among(scheme.getValue(), leads)))
                .toList();
        Format.TABLE.write(
                Document.of(
                        Result.of(Shape.of(Found.class), found),
                        "planted",
                        "in_top_by_study",
                        "in_top_by_dollars",
                        "leads"),
                out);
        out.println("The top is " + top + " of " + ranked.size() + " active providers. Other providers that are leads: "
                + (leads.size() - among(planted, leads)) + ".");
    }

    private static Set<String> ids(Stream<Ranked> providers) {
        return providers.map(Ranked::providerId).collect(Collectors.toSet());
    }

    private static long among(List<ConspicuousProvider> planted, Set<String> ids) {
        return planted.stream().filter(one -> ids.contains(one.providerId())).count();
    }
}
