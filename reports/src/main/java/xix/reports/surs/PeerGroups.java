package xix.reports.surs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts each provider with the narrowest group of peers that is large enough to have norms. */
final class PeerGroups {
    /** A specialty with fewer comparable providers rolls up into its provider type. */
    private static final int FEWEST_IN_SPECIALTY = 8;

    record PeerGroup(String name, List<Norm> norms) {}

    private record Key(
            @Nullable String providerType,
            @Nullable String specialty,
            @Nullable String claimType) {}

    private final Map<Key, List<Activity>> comparable = new HashMap<>();
    private final Map<Key, List<Norm>> norms = new HashMap<>();

    PeerGroups(List<Activity> providers) {
        for (Activity provider : providers) {
            if (provider.members() >= Norm.FEWEST_MEMBERS) {
                Stream.of(specialty(provider), type(provider), claimType(provider))
                        .distinct()
                        .forEach(key -> comparable
                                .computeIfAbsent(key, unused -> new ArrayList<>())
                                .add(provider));
            }
        }
    }

    /** A small provider type rolls up no further: a hospice would stand out among clinics only for being a hospice. */
    PeerGroup of(Activity provider) {
        if (provider.providerType() == null) {
            return group(claimType(provider), provider.claimType().replace('_', ' ') + " claims");
        }
        if (provider.specialty() != null && peers(specialty(provider)).size() >= FEWEST_IN_SPECIALTY) {
            return group(specialty(provider), provider.providerType() + " / " + provider.specialty());
        }
        return group(type(provider), provider.providerType() + " / all");
    }

    private PeerGroup group(Key key, String name) {
        return new PeerGroup(
                name,
                norms.computeIfAbsent(
                        key,
                        unused -> Stream.of(Measure.values())
                                .flatMap(measure -> Norm.of(measure, peers(key)).stream())
                                .toList()));
    }

    private List<Activity> peers(Key key) {
        return comparable.getOrDefault(key, List.of());
    }

    private static Key specialty(Activity provider) {
        return new Key(provider.providerType(), provider.specialty(), null);
    }

    private static Key type(Activity provider) {
        return new Key(provider.providerType(), null, null);
    }

    private static Key claimType(Activity provider) {
        return new Key(null, null, provider.claimType());
    }
}
