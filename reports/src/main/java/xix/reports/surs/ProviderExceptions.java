package xix.reports.surs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.result.Result;
import xix.reports.result.Row;
import xix.reports.surs.study.Profile;
import xix.reports.surs.study.Ranking;
import xix.reports.surs.study.Subject;

/** Ranks every active provider by how far it stands from its peers. */
public final class ProviderExceptions {
    record Ranked(
            int rank,
            String providerId,
            @Nullable String name,
            String peerGroup,
            BigDecimal score,
            String reasons,
            long members,
            long claims,
            BigDecimal paidAmount,
            BigDecimal dollarsAboveNorm) {}

    private ProviderExceptions() {}

    /** @param rows if they have a provider_id, only those providers are listed */
    public static Calculated rank(Result rows, Request request) {
        Calculated all = list(Ranking.of(request, false));
        if (!rows.names().contains("provider_id")) {
            return all;
        }
        Set<Row> wanted = Set.copyOf(rows.select(List.of("provider_id")).rows());
        return new Calculated(
                        new Result(
                                all.result().fields(),
                                all.result().rows().stream()
                                        .filter(row -> wanted.contains(Row.of(row.get(1))))
                                        .toList()),
                        all.notes())
                .withFacts(all.facts());
    }

    public static Calculated list(Ranking ranking) {
        List<Ranked> ranked = new ArrayList<>();
        for (Profile profile : ranking.profiles()) {
            Subject subject = profile.subject();
            ranked.add(new Ranked(
                    ranked.size() + 1,
                    subject.subjectId(),
                    subject.name(),
                    profile.peerGroup(),
                    profile.score(),
                    profile.reasons(),
                    subject.counterparts(),
                    subject.claims(),
                    subject.paidAmount(),
                    profile.dollarsAboveNorm()));
        }
        return Calculated.of(Ranked.class, ranked, ranking.notes())
                .withFacts(List.of(ranking.study().fact()));
    }
}
