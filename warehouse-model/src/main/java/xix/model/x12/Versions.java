package xix.model.x12;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import xix.model.Money;
import xix.model.claim.Action;
import xix.model.claim.Status;
import xix.model.intake.LoadWarning;

/**
 * Reads a family's 835 entries as originals, replacements and voids.
 *
 * <p>Payers differ in the ICN that they give a reversal or a correction, and in whether REF*F8 names the first version
 * or the latest. So the entries are replayed in the order paid, and each acts on the version that stood then.
 */
final class Versions {
    static final String NO_ORIGINAL =
            "CLP02: the payment that this reverses has not arrived, so the reversal is held. Load the earlier 835 or extract";
    static final String NO_REVERSAL =
            "CLP07: this pays a claim again and no reversal has arrived. It replaces the earlier payment, so that the claim counts once";
    static final String OTHER_AMOUNT =
            "CLP04: the reversal differs from the payment that it reverses. The ledger reverses that payment in full";
    static final String EXTRACT_DIFFERS = "CLP04: an extract gives this ICN another amount, and the extract's was kept";

    /** Joins an ICN and a suffix. It is the usual segment terminator, so no real ICN has it. */
    static final String MARK = "~";

    /** @param acted the entry of the version that it acts on, if that came by 835 */
    record Version(
            String claimId,
            Action action,
            @Nullable String replaces,
            RemittedEntry entry,
            @Nullable RemittedEntry acted) {}

    /** A payment that later entries can act on. With no entry, it came by extract or has not arrived. */
    private static final class Link {
        final String claimId;

        @Nullable
        RemittedEntry entry;

        @Nullable
        RemittedEntry reversal;

        @Nullable
        Link successor;

        Link(String claimId) {
            this.claimId = claimId;
        }
    }

    private final Map<String, ExtractedVersion> extracted = new HashMap<>();
    private final Map<String, ExtractedVersion> extractedSuccessors = new HashMap<>();
    private final Set<String> paidIcns = new HashSet<>();
    private final Set<String> deniedIcns = new HashSet<>();
    private final Set<String> takenIds = new HashSet<>();
    private final Map<String, Link> firstOfIcn = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Version> versions = new ArrayList<>();
    private final Consumer<LoadWarning> warnings;

    private Versions(Consumer<LoadWarning> warnings) {
        this.warnings = warnings;
    }

    /** @param entries in the order paid */
    static List<Version> of(
            List<RemittedEntry> entries, List<ExtractedVersion> extracts, Consumer<LoadWarning> warnings) {
        Versions replay = new Versions(warnings);
        extracts.stream()
                .sorted(Comparator.comparing(ExtractedVersion::claimId))
                .forEach(replay::know);
        entries.stream()
                .filter(entry -> !entry.isReversal() && !entry.isDenied())
                .forEach(entry -> replay.paidIcns.add(entry.icn()));
        Map<LocalDate, List<RemittedEntry>> byDay = new TreeMap<>();
        entries.forEach(entry ->
                byDay.computeIfAbsent(entry.day(), unused -> new ArrayList<>()).add(entry));
        byDay.values().forEach(replay::replayDay);
        replay.links.forEach(replay::close);
        replay.versions.forEach(replay::compareWithExtract);
        return replay.versions;
    }

    private void know(ExtractedVersion version) {
        if (version.status() != Status.PENDED) {
            extracted.put(version.claimId(), version);
        }
        if (version.status() == Status.PAID && version.predecessor() != null) {
            extractedSuccessors.putIfAbsent(version.predecessor(), version);
        }
    }

    /** An 835 may list a correction before its reversal, so each reversal goes as early as it can. */
    private void replayDay(List<RemittedEntry> pending) {
        while (!pending.isEmpty()) {
            int next = IntStream.range(0, pending.size())
                    .filter(index -> pending.get(index).isReversal() && !awaitsPayment(pending, index))
                    .findFirst()
                    .orElseGet(() -> IntStream.range(0, pending.size())
                            .filter(index -> !pending.get(index).isReversal())
                            .findFirst()
                            .orElse(0));
            RemittedEntry entry = pending.remove(next);
            if (entry.isReversal()) {
                reverse(entry);
            } else if (entry.isDenied()) {
                deny(entry);
            } else {
                pay(entry);
            }
        }
    }

    /** Whether the reversal undoes a payment of its own day that is yet to be replayed. */
    private boolean awaitsPayment(List<RemittedEntry> pending, int index) {
        RemittedEntry reversal = pending.get(index);
        String named = named(reversal);
        if (isKnown(named, reversal.day())
                && chain(named, reversal.day()).stream().anyMatch(link -> isUndoneBy(link, reversal))) {
            return false;
        }
        for (int i = 0; i < pending.size(); i++) {
            RemittedEntry other = pending.get(i);
            boolean isNamed = other.icn().equals(reversal.icn())
                    ? i < index && !other.namesItself()
                    : other.icn().equals(reversal.original());
            if (!other.isReversal()
                    && isNamed
                    && other.amount().add(reversal.amount()).signum() == 0) {
                return true;
            }
        }
        return false;
    }

    private void reverse(RemittedEntry reversal) {
        String named = named(reversal);
        if (reversal.amount().signum() == 0 && deniedIcns.contains(named) && !firstOfIcn.containsKey(named)) {
            return;
        }
        List<Link> chain = chain(named, reversal.day());
        Link target = chain.stream()
                .filter(link -> isUndoneBy(link, reversal))
                .findFirst()
                .orElse(chain.get(chain.size() - 1));
        if (target.reversal != null) {
            // The family rules refuse the second void, and say why.
            addVoid(target, reversal);
            return;
        }
        BigDecimal paid = amount(target);
        if (paid == null) {
            warn(reversal, NO_ORIGINAL);
        } else if (paid.add(reversal.amount()).signum() != 0) {
            warn(reversal, OTHER_AMOUNT);
        }
        target.reversal = reversal;
    }

    private void pay(RemittedEntry payment) {
        Link replaced = actedOn(payment);
        Link link;
        if (firstOfIcn.containsKey(payment.icn())) {
            link = new Link(freeId(payment.icn()));
            links.add(link);
        } else {
            link = first(payment.icn());
        }
        link.entry = payment;
        if (replaced != null && replaced.successor == null) {
            replaced.successor = link;
        }
        add(link.claimId, payment, replaced);
    }

    private void deny(RemittedEntry denial) {
        Link acted = actedOn(denial);
        boolean ownsIcn =
                !paidIcns.contains(denial.icn()) && !firstOfIcn.containsKey(denial.icn()) && takenIds.add(denial.icn());
        deniedIcns.add(denial.icn());
        add(ownsIcn ? denial.icn() : freeId(denial.icn()), denial, acted);
    }

    /** A correction takes the place of the latest version that was reversed, or else of the one that it names. */
    private @Nullable Link actedOn(RemittedEntry entry) {
        boolean repeatsIcn = firstOfIcn.containsKey(entry.icn());
        String named = repeatsIcn ? entry.icn() : entry.original();
        if (named == null) {
            return null;
        }
        List<Link> chain = chain(named, entry.day());
        Link last = chain.get(chain.size() - 1);
        return repeatsIcn || last.reversal != null ? last : chain.get(0);
    }

    private void close(Link link) {
        Link successor = link.successor;
        if (link.reversal != null && successor == null) {
            if (!extractedSuccessors.containsKey(link.claimId)) {
                addVoid(link, link.reversal);
            }
        } else if (link.reversal == null && link.entry != null && successor != null && successor.entry != null) {
            warn(successor.entry, NO_REVERSAL);
        }
    }

    private void add(String claimId, RemittedEntry entry, @Nullable Link acted) {
        versions.add(
                acted == null
                        ? new Version(claimId, Action.ORIGINAL, null, entry, null)
                        : new Version(claimId, Action.REPLACEMENT, acted.claimId, entry, acted.entry));
    }

    private void addVoid(Link target, RemittedEntry reversal) {
        String icn = reversal.icn();
        boolean isFree = !paidIcns.contains(icn)
                && (!extracted.containsKey(icn) || extracted.get(icn).isVoid());
        String claimId = isFree && takenIds.add(icn) ? icn : target.claimId + MARK + "R";
        if (!claimId.equals(icn) && !takenIds.add(claimId)) {
            claimId = freeId(claimId);
        }
        versions.add(new Version(claimId, Action.VOID, target.claimId, reversal, target.entry));
    }

    private void compareWithExtract(Version version) {
        ExtractedVersion same = extracted.get(version.claimId());
        if (same != null
                && same.status() == Status.PAID
                && !same.isEncounter()
                && version.action() != Action.VOID
                && same.paidAmount().compareTo(version.entry().amount()) != 0) {
            warn(version.entry(), EXTRACT_DIFFERS);
        }
    }

    /** A reversal's own ICN is the better guide, if it was paid before: its REF*F8 may only echo that payment's. */
    private String named(RemittedEntry reversal) {
        String original = reversal.original();
        return original == null || isKnown(reversal.icn(), reversal.day()) ? reversal.icn() : original;
    }

    private boolean isKnown(String icn, LocalDate day) {
        ExtractedVersion version = extracted.get(icn);
        return firstOfIcn.containsKey(icn) || (version != null && !version.isVoid() && isPaidBefore(version, day));
    }

    /** The ICN's first version, and all that had taken its place before that day or were replayed since. */
    private List<Link> chain(String icn, LocalDate day) {
        List<Link> chain = new ArrayList<>();
        Link link = first(icn);
        while (link != null && !chain.contains(link)) {
            chain.add(link);
            ExtractedVersion next = extractedSuccessors.get(link.claimId);
            boolean isExtractNext = next != null && !next.isVoid() && isPaidBefore(next, day);
            link = link.successor == null && isExtractNext
                    ? first(requireNonNull(next).claimId())
                    : link.successor;
        }
        return chain;
    }

    private Link first(String icn) {
        return firstOfIcn.computeIfAbsent(icn, unused -> {
            Link link = new Link(icn);
            takenIds.add(icn);
            links.add(link);
            return link;
        });
    }

    private boolean isUndoneBy(Link link, RemittedEntry reversal) {
        BigDecimal paid = amount(link);
        return link.reversal == null
                && paid != null
                && paid.add(reversal.amount()).signum() == 0;
    }

    private @Nullable BigDecimal amount(Link link) {
        ExtractedVersion version = extracted.get(link.claimId);
        if (link.entry != null) {
            return link.entry.amount();
        }
        if (version == null) {
            return null;
        }
        return version.isEncounter() ? Money.ZERO : version.paidAmount();
    }

    private String freeId(String icn) {
        int number = 2;
        while (!takenIds.add(icn + MARK + number)) {
            number++;
        }
        return icn + MARK + number;
    }

    private void warn(RemittedEntry entry, String warning) {
        warnings.accept(LoadWarning.at(entry.source(), warning));
    }

    private static boolean isPaidBefore(ExtractedVersion version, LocalDate day) {
        return version.status() == Status.PAID
                && requireNonNull(version.paidDate()).isBefore(day);
    }
}
