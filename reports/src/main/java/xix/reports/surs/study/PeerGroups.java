package xix.reports.surs.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts each subject with the narrowest group of peers that is large enough to have norms. */
final class PeerGroups {
    /** For a subject that lacks what the study groups by, as where no provider file is loaded. */
    private static final List<String> LAST_RESORT = List.of("claim_type");

    private final Study study;
    private final Map<Key, List<Subject>> comparable = new HashMap<>();

    private record Key(List<String> attributes, List<String> values) {}

    /** @param peers those with enough volume to set norms */
    record PeerGroup(String name, List<Subject> peers) {}

    PeerGroups(Study study, List<Subject> peers) {
        this.study = study;
        for (Subject peer : peers) {
            Stream.concat(study.peerGroups().stream(), Stream.of(lastResort()))
                    .distinct()
                    .flatMap(attributes -> key(peer, attributes).stream())
                    .forEach(key -> comparable
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(peer));
        }
    }

    /** Nothing rolls up past the study's widest group: a hospice would stand out among clinics only for being a hospice. */
    PeerGroup of(Subject subject) {
        List<Key> keys = study.peerGroups().stream()
                .flatMap(attributes -> key(subject, attributes).stream())
                .toList();
        if (keys.isEmpty()) {
            return new PeerGroup(
                    study.role() == Role.MEMBER ? "all" : subject.claimType().replace('_', ' ') + " claims",
                    peers(key(subject, lastResort()).orElseThrow()));
        }
        Key key = keys.stream()
                .filter(one -> peers(one).size() >= study.fewestPeers())
                .findFirst()
                .orElse(keys.get(keys.size() - 1));
        boolean isRolledUp = key.values().isEmpty()
                || !key.attributes().equals(study.peerGroups().get(0));
        return new PeerGroup(
                Stream.concat(key.values().stream(), isRolledUp ? Stream.of("all") : Stream.empty())
                        .collect(Collectors.joining(" / ")),
                peers(key));
    }

    private List<String> lastResort() {
        return study.role() == Role.MEMBER ? List.of() : LAST_RESORT;
    }

    private List<Subject> peers(Key key) {
        return comparable.getOrDefault(key, List.of());
    }

    private static Optional<Key> key(Subject subject, List<String> attributes) {
        List<String> values = attributes.stream()
                .flatMap(attribute -> Stream.ofNullable(subject.attribute(attribute)))
                .toList();
        return values.size() == attributes.size() ? Optional.of(new Key(attributes, values)) : Optional.empty();
    }
}
