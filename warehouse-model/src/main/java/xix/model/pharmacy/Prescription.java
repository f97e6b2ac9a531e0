package xix.model.pharmacy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import xix.model.claim.AdjudicatedLine;
import xix.model.claim.Status;
import xix.model.intake.Received;

/** Follows one prescription of one pharmacy and day through its exchanges, taken in order. */
final class Prescription {
    record Effect(PharmacyTransaction.Result outcome, List<Received<AdjudicatedLine>> lines) {}

    private final List<Exchange> exchanges;
    private final ClaimNumbers numbers;
    private final Set<String> plans;
    private final List<Exchange> accepted = new ArrayList<>();
    private final List<PharmacyRequest> decided = new ArrayList<>();
    /** The paid versions that stand, latest first. There are several only if the payer paid several times. */
    private final Deque<FillVersion> standing = new ArrayDeque<>();

    Prescription(List<Exchange> exchanges, ClaimNumbers numbers, Set<String> plans) {
        this.exchanges = exchanges;
        this.numbers = numbers;
        this.plans = plans;
    }

    Effect take(Exchange exchange) {
        boolean isReversal = exchange.code() == TransactionCode.REVERSAL;
        return switch (exchange.status()) {
            case ACCEPTED -> {
                if (accepted.stream().anyMatch(earlier -> repeats(exchange, earlier))) {
                    yield nothing(PharmacyTransaction.Result.DUPLICATE);
                }
                accepted.add(exchange);
                yield isReversal ? reverse(exchange) : pay(exchange);
            }
            case REJECTED -> isReversal ? nothing(PharmacyTransaction.Result.REJECTED) : deny(exchange);
            case CAPTURED ->
                isReversal || isDecided(exchange)
                        ? nothing(PharmacyTransaction.Result.CAPTURED)
                        : new Effect(PharmacyTransaction.Result.CAPTURED, unpaid(exchange, Status.PENDED));
            case DUPLICATE_OF_ACCEPTED ->
                nothing(
                        isReversal || hasPayment(exchange)
                                ? PharmacyTransaction.Result.DUPLICATE
                                : PharmacyTransaction.Result.AWAITING_FILL);
            case DUPLICATE_OF_CAPTURED -> nothing(PharmacyTransaction.Result.DUPLICATE);
        };
    }

    private Effect pay(Exchange exchange) {
        FillVersion version = version(exchange);
        Optional<FillVersion> target = target(exchange);
        target.ifPresent(standing::remove);
        boolean isEarly = exchange.code() == TransactionCode.REBILL
                && target.isEmpty()
                && decided.stream().noneMatch(exchange.request()::actsOn);
        standing.addFirst(version);
        decided.add(exchange.request());
        // Naming a version that does not exist holds the rebill's money until the real one comes.
        String replaced = isEarly
                ? version.claimId() + "-EARLIER"
                : target.map(FillVersion::claimId).orElse(null);
        return new Effect(
                isEarly ? PharmacyTransaction.Result.AWAITING_FILL : PharmacyTransaction.Result.PAID,
                version.lines(exchange, Status.PAID, replaced));
    }

    private Effect reverse(Exchange exchange) {
        FillVersion target = target(exchange).orElse(null);
        if (target == null) {
            return nothing(PharmacyTransaction.Result.AWAITING_FILL);
        }
        standing.remove(target);
        FillVersion version = new FillVersion(numbers.of(exchange), target.billing(), target.payer());
        return new Effect(PharmacyTransaction.Result.REVERSED, version.lines(exchange, Status.PAID, target.claimId()));
    }

    private Effect deny(Exchange exchange) {
        if (exchange.code() == TransactionCode.BILLING) {
            decided.add(exchange.request());
        }
        return new Effect(PharmacyTransaction.Result.REJECTED, unpaid(exchange, Status.DENIED));
    }

    private List<Received<AdjudicatedLine>> unpaid(Exchange exchange, Status status) {
        return version(exchange)
                .lines(
                        exchange,
                        status,
                        target(exchange).map(FillVersion::claimId).orElse(null));
    }

    private FillVersion version(Exchange exchange) {
        return new FillVersion(numbers.of(exchange), exchange.request(), Payer.of(exchange, plans));
    }

    /** Of several payments for the fill, the one whose number the response repeats, else the member's, else the latest. */
    private Optional<FillVersion> target(Exchange exchange) {
        return standing.stream()
                .filter(version -> exchange.code() != TransactionCode.BILLING
                        && exchange.request().actsOn(version.billing()))
                .min(Comparator.comparing((FillVersion version) ->
                                !version.claimId().equals(exchange.response().claimNumber()))
                        .thenComparing(version -> !Objects.equals(
                                version.billing().memberId(), exchange.request().memberId())));
    }

    /** Whether a response only says again what an earlier one did, as when a batch is made and sent a second time. */
    private boolean repeats(Exchange later, Exchange earlier) {
        if (later.code() != earlier.code() || !later.request().actsOn(earlier.request())) {
            return false;
        }
        if (later.asked().equals(earlier.asked())) {
            return true;
        }
        // A payer may give one number to every version. A billing after a reversal is then new, as is any other rebill.
        return later.wantedClaimId().equals(earlier.wantedClaimId())
                && switch (later.code()) {
                    case BILLING ->
                        accepted.stream()
                                        .dropWhile(one -> !one.equals(earlier))
                                        .noneMatch(one -> one.code() == TransactionCode.REVERSAL
                                                && one.request().actsOn(earlier.request()))
                                || isSentAgain(later, earlier);
                    case REVERSAL -> target(later).isEmpty() || isSentAgain(later, earlier);
                    case REBILL ->
                        isSentAgain(later, earlier)
                                || (later.response()
                                                        .paidAmount()
                                                        .compareTo(earlier.response()
                                                                .paidAmount())
                                                == 0
                                        && later.request()
                                                .drug()
                                                .equals(earlier.request().drug())
                                        && accepted.get(accepted.size() - 1).equals(earlier));
                };
    }

    private static boolean isSentAgain(Exchange later, Exchange earlier) {
        Transmission one = later.request().transmission();
        Transmission other = earlier.request().transmission();
        return one.batch().batchNumber() == other.batch().batchNumber()
                && one.referenceNumber().equals(other.referenceNumber());
    }

    private boolean isDecided(Exchange captured) {
        return exchanges.stream()
                .anyMatch(other -> other.asked().equals(captured.asked())
                        && (other.status() == ResponseStatus.ACCEPTED || other.status() == ResponseStatus.REJECTED));
    }

    private boolean hasPayment(Exchange duplicate) {
        return exchanges.stream()
                .anyMatch(other -> other.status() == ResponseStatus.ACCEPTED
                        && other.code() != TransactionCode.REVERSAL
                        && duplicate.request().actsOn(other.request()));
    }

    private static Effect nothing(PharmacyTransaction.Result outcome) {
        return new Effect(outcome, List.of());
    }
}
