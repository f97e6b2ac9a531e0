package xix.reports.surs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.ShippedData;
import xix.model.table.Shape;
import xix.reports.catalogue.Calculated;
import xix.reports.catalogue.Request;
import xix.reports.document.Words;
import xix.reports.result.Result;
import xix.reports.result.ValueFormat;

/** Ranks every active provider by how far it stands above its peers. */
public final class ProviderExceptions {
    private static final Comparator<Profile> MOST_SUSPECT_FIRST = Comparator.comparing(Profile::score)
            .thenComparingDouble(Profile::highestDeviation)
            .reversed()
            .thenComparing(profile -> profile.activity().providerId());

    record Ranked(
            int rank,
            String providerId,
            @Nullable String name,
            String peerGroup,
            BigDecimal score,
            String reasons,
            long members,
            long claims,
            BigDecimal paidAmount) {}

    record Unattributed(long claims, BigDecimal paidAmount) {}

    private ProviderExceptions() {}

    public static Calculated rank(Result rows, Request request) {
        List<Ranked> ranked = rank(rows.as(Shape.of(Activity.class)));
        List<String> notes = new ArrayList<>();
        if (!ranked.isEmpty()) {
            long leads = ranked.stream().filter(row -> row.score().signum() > 0).count();
            notes.add("Above their peers' limits: " + Words.counted(leads, "provider") + " of "
                    + ValueFormat.COUNT.printed(BigDecimal.valueOf(ranked.size())) + ".");
        }
        Unattributed rest = request.run(ShippedData.text(ProviderExceptions.class, "unattributed.sql"))
                .as(Shape.of(Unattributed.class))
                .get(0);
        if (rest.claims() > 0) {
            notes.add("Left out for naming no billing provider: " + Words.counted(rest.claims(), "claim") + ", paid "
                    + Words.dollars(rest.paidAmount()) + ".");
        }
        return new Calculated(Result.of(Shape.of(Ranked.class), ranked), notes);
    }

    static List<Ranked> rank(List<Activity> providers) {
        PeerGroups groups = new PeerGroups(providers);
        List<Profile> profiles = providers.stream()
                .map(provider -> Profile.of(provider, groups.of(provider)))
                .sorted(MOST_SUSPECT_FIRST)
                .toList();
        return IntStream.range(0, profiles.size())
                .mapToObj(index -> ranked(index + 1, profiles.get(index)))
                .toList();
    }

    private static Ranked ranked(int rank, Profile profile) {
        Activity activity = profile.activity();
        return new Ranked(
                rank,
                activity.providerId(),
                activity.name(),
                profile.peerGroup(),
                profile.score(),
                profile.reasons(),
                activity.members(),
                activity.claims(),
                activity.paidAmount());
    }
}
