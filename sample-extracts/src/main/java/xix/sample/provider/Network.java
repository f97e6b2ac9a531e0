package xix.sample.provider;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import xix.model.provider.Provider;
import xix.sample.ConspicuousProvider;
import xix.sample.StateShape;
import xix.sample.chance.Dice;
import xix.sample.chance.Weighted;
import xix.sample.member.Person;
import xix.sample.policy.Counties;

/** The state's providers, and which of them a member goes to. */
public final class Network {
    private static final double SIZE_SPREAD = 1.0;
    private static final double USES_TRIBAL_PROVIDER = 0.5;

    /** A scheme's first provider is large enough to have claims in a small state. The others are the median size or more. */
    private static final double CONSPICUOUS_SIZE = 2;

    /** The last provider of each of these groups is in a ring, which has recruited members. */
    private static final Set<String> RING = Set.of("family", "counselor", "laboratory", "pharmacy");

    private static final int RECRUITS = 150;
    private static final int FEWEST_RECRUITS = 40;

    private final double recruited;
    private final Map<String, Biller> ring = new HashMap<>();
    private final List<Provider> providers = new ArrayList<>();
    private final List<ConspicuousProvider> conspicuous = new ArrayList<>();
    private final Map<String, Weighted<Biller>> general = new HashMap<>();
    private final Map<String, Weighted<Biller>> tribal = new HashMap<>();

    public Network(StateShape shape, Dice dice) {
        this.recruited = Math.min(0.1, (double) shape.scaled(RECRUITS, FEWEST_RECRUITS) / shape.eligibles());
        List<Scheme> schemes = Scheme.all().stream()
                .flatMap(scheme -> Collections.nCopies(shape.scaled(scheme.count(), scheme.floor()), scheme).stream())
                .toList();
        for (PeerGroup group : PeerGroup.all()) {
            Map<Boolean, List<Biller>> byTribal =
                    enroll(group, shape.scaled(group.count(), group.floor()), dice).stream()
                            .collect(Collectors.partitioningBy(
                                    biller -> biller.provider().isTribal()));
            List<Biller> others = new ArrayList<>(requireNonNull(byTribal.get(false)));
            plant(
                    schemes.stream()
                            .filter(scheme -> scheme.peerGroup().equals(group.key()))
                            .toList(),
                    others,
                    dice);
            if (RING.contains(group.key())) {
                ring.put(group.key(), others.get(others.size() - 1));
            }
            general.put(group.key(), new Weighted<>(others, Biller::size));
            if (group.tribalShare() > 0) {
                tribal.put(group.key(), new Weighted<>(requireNonNull(byTribal.get(true)), Biller::size));
            }
        }
    }

    public List<Provider> providers() {
        return List.copyOf(providers);
    }

    public List<ConspicuousProvider> conspicuous() {
        return List.copyOf(conspicuous);
    }

    public Biller usual(Person person, String peerGroup) {
        Biller ringMember = ring.get(peerGroup);
        if (ringMember != null && person.habit("ring") < recruited) {
            return ringMember;
        }
        boolean prefersTribal = person.identity().isAmericanIndian() && person.habit("tribal") < USES_TRIBAL_PROVIDER;
        Map<String, Weighted<Biller>> groups = prefersTribal && tribal.containsKey(peerGroup) ? tribal : general;
        return requireNonNull(groups.get(peerGroup), peerGroup).at(person.habit(peerGroup));
    }

    public Biller any(String peerGroup, Dice dice) {
        return requireNonNull(general.get(peerGroup), peerGroup).at(dice.fraction());
    }

    private List<Biller> enroll(PeerGroup group, int size, Dice dice) {
        List<Biller> billers = new ArrayList<>();
        for (int position = 0; position < size; position++) {
            Provider provider = group.provider(providers.size() + 1, position, size, Counties.draw(dice));
            providers.add(provider);
            billers.add(new Biller(provider, dice.skewed(SIZE_SPREAD), dice.within(1.4, 2.4), Practice.honest(dice)));
        }
        return billers;
    }

    /** Each scheme takes its own stretch of the group's first half, where providers are private. */
    private void plant(List<Scheme> schemes, List<Biller> billers, Dice dice) {
        for (int i = 0; i < schemes.size(); i++) {
            int stretch = billers.size() / 2 / schemes.size();
            int position = i * stretch + dice.between(0, stretch - 1);
            Biller honest = billers.get(position);
            billers.set(
                    position,
                    new Biller(
                            honest.provider(),
                            schemes.indexOf(schemes.get(i)) == i ? CONSPICUOUS_SIZE : Math.max(1, honest.size()),
                            honest.markup(),
                            schemes.get(i).practice()));
            conspicuous.add(new ConspicuousProvider(honest.id(), schemes.get(i).name()));
        }
    }
}
