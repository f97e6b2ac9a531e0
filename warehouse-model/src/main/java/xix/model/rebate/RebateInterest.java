package xix.model.rebate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import xix.model.Money;

/**
 * Interest on late rebates. It starts on day 38 after the invoice's postmark, at the plain average of the weekly 13-week
 * Treasury bill rates auctioned while the money was late.
 */
public final class RebateInterest {
    public static final int DAYS_TO_PAY = 37;

    /** A week, and the days by which holidays can move two auctions apart. */
    private static final int LONGEST_GAP = 10;

    private static final BigDecimal DAYS_AND_PERCENT = BigDecimal.valueOf(365 * 100);

    private final NavigableMap<LocalDate, BigDecimal> rates = new TreeMap<>();
    private final Map<List<LocalDate>, Optional<Auctions>> known = new HashMap<>();

    /** @param day the day it was sent */
    public record Paid(LocalDate day, BigDecimal amount) {}

    private record Auctions(BigDecimal sum, int count) {}

    public RebateInterest(List<TreasuryRate> auctions) {
        auctions.forEach(auction -> rates.put(auction.auctionDate(), auction.investmentRate()));
    }

    /**
     * The interest that has accrued on one invoice row by the end of a day. It is empty if a rate is needed and missing.
     *
     * @param principal the rebate that bears interest
     */
    public Optional<BigDecimal> accrued(BigDecimal principal, LocalDate postmark, List<Paid> payments, LocalDate asOf) {
        LocalDate due = postmark.plusDays(DAYS_TO_PAY);
        BigDecimal interest = Money.ZERO;
        for (Paid part : parts(principal.max(Money.ZERO), payments, asOf)) {
            if (part.amount().signum() > 0 && part.day().isAfter(due)) {
                Optional<Auctions> auctions = known.computeIfAbsent(
                        List.of(due, part.day()), unused -> auctions(due.plusDays(1), part.day()));
                if (auctions.isEmpty()) {
                    return Optional.empty();
                }
                interest = interest.add(part.amount()
                        .multiply(auctions.get().sum())
                        .multiply(BigDecimal.valueOf(ChronoUnit.DAYS.between(due, part.day())))
                        .divide(
                                DAYS_AND_PERCENT.multiply(
                                        BigDecimal.valueOf(auctions.get().count())),
                                2,
                                RoundingMode.HALF_UP));
            }
        }
        return Optional.of(interest);
    }

    /** The principal, divided by the day on which each part stopped being owed. A payment taken back never paid it. */
    private static List<Paid> parts(BigDecimal principal, List<Paid> payments, LocalDate asOf) {
        NavigableMap<LocalDate, BigDecimal> byDay = new TreeMap<>();
        payments.forEach(payment -> byDay.merge(payment.day(), payment.amount(), BigDecimal::add));
        BigDecimal toDate = Money.sum(payments, Paid::amount);
        BigDecimal covered = toDate.min(principal).max(Money.ZERO);
        List<Paid> parts = new ArrayList<>(List.of(new Paid(asOf, principal.subtract(covered))));
        for (Map.Entry<LocalDate, BigDecimal> payment : byDay.descendingMap().entrySet()) {
            toDate = toDate.subtract(payment.getValue());
            BigDecimal before = toDate.min(covered).max(Money.ZERO);
            parts.add(new Paid(payment.getKey(), covered.subtract(before)));
            covered = before;
        }
        return parts;
    }

    /** A few days with no auction among them take the one before. */
    private Optional<Auctions> auctions(LocalDate first, LocalDate last) {
        NavigableMap<LocalDate, BigDecimal> during = rates.subMap(first, true, last, true);
        if (during.isEmpty()) {
            return Optional.ofNullable(rates.lowerEntry(first))
                    .filter(before -> ChronoUnit.DAYS.between(before.getKey(), last) < LONGEST_GAP)
                    .map(before -> new Auctions(before.getValue(), 1));
        }
        LocalDate previous = first.minusDays(1);
        for (LocalDate day : Stream.concat(during.keySet().stream(), Stream.of(last.plusDays(1)))
                .toList()) {
            if (ChronoUnit.DAYS.between(previous, day) > LONGEST_GAP) {
                return Optional.empty();
            }
            previous = day;
        }
        return Optional.of(new Auctions(Money.sum(during.values(), rate -> rate), during.size()));
    }
}
