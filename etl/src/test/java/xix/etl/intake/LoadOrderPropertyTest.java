package xix.etl.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import xix.model.Policy;
import xix.model.claim.Action;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Adjudication;
import xix.model.claim.ClaimHeader;
import xix.model.claim.ClaimTypes;
import xix.model.claim.Drug;
import xix.model.claim.ProviderRoles;
import xix.model.claim.Service;
import xix.model.claim.Status;
import xix.model.claim.Stay;
import xix.model.family.Families;
import xix.model.family.KnownLine;
import xix.model.intake.Received;
import xix.model.intake.Source;

/** The intake and family rules together, as a load applies them, with a map in place of the stored table. */
class LoadOrderPropertyTest {
    private static final Policy POLICY = Policy.of(List.of(), List.of(), List.of(), List.of());

    @Property(seed = "3", tries = 300)
    void anyOrderOrSplitOfLoadsGivesTheSameLedger(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<AdjudicatedLine>> statements = new ArrayList<>();
        int claims = 2 + random.nextInt(8);
        for (int i = 0; i < claims; i++) {
            Action action = List.of(Action.ORIGINAL, Action.REPLACEMENT, Action.REPLACEMENT, Action.VOID)
                    .get(random.nextInt(4));
            ClaimHeader header = new ClaimHeader(
                    "C" + i,
                    ClaimTypes.DENTAL,
                    action,
                    action == Action.ORIGINAL ? null : "C" + random.nextInt(claims),
                    "M",
                    null);
            LocalDate day = LocalDate.of(2025, 1, 3).plusWeeks(random.nextInt(9));
            List<AdjudicatedLine> lines = IntStream.rangeClosed(1, 1 + random.nextInt(3))
                    .mapToObj(number -> line(
                            header,
                            number,
                            random.nextInt(5) == 0 ? Status.DENIED : Status.PAID,
                            day,
                            random.nextInt(9_999)))
                    .toList();
            statements.add(lines);
            // The claim may also come a second time, and as it was while pended.
            statements.addAll(List.of(lines, List.of(line(header, 1, Status.PENDED, null, 0)))
                    .subList(0, random.nextInt(3)));
        }
        List<String> inOneLoad = ledger(List.of(statements));

        Collections.shuffle(statements, random);
        List<List<List<AdjudicatedLine>>> loads = new ArrayList<>();
        for (int start = 0, end; start < statements.size(); start = end) {
            end = Math.min(statements.size(), start + 1 + random.nextInt(5));
            loads.add(statements.subList(start, end));
        }
        assertThat(ledger(loads)).containsExactlyInAnyOrderElementsOf(inOneLoad);
    }

    /** @param loads each a list of files, each of which states one claim */
    private static List<String> ledger(List<List<List<AdjudicatedLine>>> loads) {
        Map<String, List<Received<AdjudicatedLine>>> stored = new HashMap<>();
        for (List<List<AdjudicatedLine>> load : loads) {
            Map<String, List<Arrival<AdjudicatedLine>>> byClaim = new HashMap<>();
            for (int file = 0; file < load.size(); file++) {
                for (AdjudicatedLine line : load.get(file)) {
                    Arrival<AdjudicatedLine> arrival = Kinds.CLAIMS.arrival(
                            line,
                            new Source("claims.csv", line.lineNumber(), "1-" + file),
                            Arrival.Origin.FILE,
                            List.of());
                    byClaim.computeIfAbsent(arrival.key(), unused -> new ArrayList<>())
                            .add(arrival);
                }
            }
            byClaim.forEach((key, arrivals) -> {
                stored.getOrDefault(key, List.of())
                        .forEach(old -> arrivals.add(
                                Kinds.CLAIMS.arrival(old.row(), old.source(), Arrival.Origin.STORED, List.of())));
                List<Received<AdjudicatedLine>> rows =
                        Kinds.CLAIMS.settle(arrivals).rows();
                if (!rows.isEmpty()) {
                    stored.put(key, rows);
                }
            });
        }
        List<KnownLine> lines = stored.values().stream()
                .flatMap(List::stream)
                .map(line -> new KnownLine(line, true, false, List.of(), true, null, false, false, false))
                .toList();
        return Families.post(lines, POLICY).ledger().stream()
                .map(entry -> entry.entryDate() + " " + entry.claimId() + " " + entry.lineNumber() + " "
                        + entry.amount() + " " + entry.placement())
                .toList();
    }

    private static AdjudicatedLine line(ClaimHeader header, int number, Status status, LocalDate day, int cents) {
        return new AdjudicatedLine(
                header,
                number,
                "DENT",
                new ProviderRoles(null, null, null),
                new Service(
                        LocalDate.of(2025, 1, 2), null, null, null, null, null, null, null, null, null, false, false),
                Stay.NONE,
                Drug.NONE,
                new Adjudication(status, null, day, null, BigDecimal.valueOf(cents, 2), null, null));
    }
}
