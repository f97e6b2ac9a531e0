package xix.model.family;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import xix.model.claim.Action;
import xix.model.claim.Standing;

/** Sorts claim versions into families: which version acts on which, and which attempts are refused. */
final class Lineage {
    /**
     * A family's paid versions, each acting on the one before.
     *
     * @param isHeld the first of them acts on a version that has not arrived, which gives the family its id
     */
    record Chain(String familyId, boolean isHeld, List<Version> versions) {}

    private final Map<String, Version> byId = new LinkedHashMap<>();
    private final Map<String, Version> successors = new LinkedHashMap<>();
    private final Map<String, Refusal> refusals = new LinkedHashMap<>();
    private final Map<String, Chain> chainByVersion = new HashMap<>();
    private final List<Chain> chains = new ArrayList<>();

    /** @param versions with every version that any of them acts on, as far as it has arrived */
    Lineage(List<Version> versions) {
        versions.forEach(version -> byId.put(version.id(), version));
        List<Version> adjustments = new ArrayList<>();
        for (Version version : versions) {
            if (version.isPaid() && version.header().predecessor().isPresent()) {
                adjustments.add(version);
            }
        }
        adjustments.sort(Comparator.comparing(Version::paidDate).thenComparing(Version::id));
        adjustments.forEach(this::attach);
        for (Version version : versions) {
            if (version.header().predecessor().isEmpty()) {
                follow(version.id(), false, version.isPaid() ? version : successors.get(version.id()));
            }
        }
        successors.forEach((target, successor) -> {
            if (!isPresent(target)) {
                follow(target, true, successor);
            }
        });
        for (Version version : adjustments) {
            if (!chainByVersion.containsKey(version.id())) {
                refusals.putIfAbsent(
                        version.id(),
                        new Refusal(
                                version,
                                "replaces_claim_id: the versions that claim " + version.id()
                                        + " acts on go round in a circle. Make one of them the original."));
            }
        }
    }

    List<Chain> chains() {
        return chains;
    }

    Collection<Refusal> refusals() {
        return refusals.values();
    }

    /** The place of a denied or pended version: in the family that it tried to act on. */
    Standing standingOfUnpaid(Version version) {
        String target = target(version);
        Chain chain = chainByVersion.get(target);
        return new Standing(
                chain == null ? target : chain.familyId(),
                false,
                version.header().isEncounter(),
                chain == null ? !isPresent(target) : chain.isHeld(),
                null);
    }

    /** A version can be replaced or voided once. Attempts come here in order of paid date, so the earliest wins. */
    private void attach(Version adjustment) {
        String target = target(adjustment);
        Version winner = successors.putIfAbsent(target, adjustment);
        if (winner != null) {
            refusals.put(
                    adjustment.id(),
                    new Refusal(
                            adjustment,
                            "replaces_claim_id: claim " + adjustment.id() + " acts on " + target
                                    + ", which was already "
                                    + (winner.header().action() == Action.VOID ? "voided" : "replaced") + " by "
                                    + winner.id()
                                    + " on " + winner.paidDate()
                                    + ". To adjust the family again, name its latest version."));
        }
    }

    /** A denied or pended adjustment replaces nothing, so whatever acts on it acts on the version behind it. */
    private String target(Version version) {
        String target = version.header().predecessor().orElse(version.id());
        for (int steps = 0; steps < byId.size(); steps++) {
            Version named = byId.get(target);
            if (named == null || named.isPaid() || named.header().predecessor().isEmpty()) {
                break;
            }
            target = named.header().predecessor().get();
        }
        return target;
    }

    private boolean isPresent(String claimId) {
        return byId.containsKey(claimId) && !refusals.containsKey(claimId);
    }

    private void follow(String familyId, boolean isHeld, @Nullable Version first) {
        List<Version> versions = new ArrayList<>(1);
        for (Version version = first; version != null; version = successors.get(version.id())) {
            versions.add(version);
        }
        Chain chain = new Chain(familyId, isHeld, versions);
        versions.forEach(version -> chainByVersion.put(version.id(), chain));
        chains.add(chain);
    }
}
