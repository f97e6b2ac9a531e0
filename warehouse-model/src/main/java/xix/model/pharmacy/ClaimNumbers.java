package xix.model.pharmacy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the versions of one pharmacy and day. Payers repeat a billing's number on its reversal, and some give one to
 * a whole transmission. A payment has first call on its number, since an extract or an 835 knows it by that.
 */
final class ClaimNumbers {
    private final Map<String, Exchange> owners = new HashMap<>();

    ClaimNumbers(List<Exchange> exchanges) {
        for (TransactionCode code :
                List.of(TransactionCode.BILLING, TransactionCode.REBILL, TransactionCode.REVERSAL)) {
            exchanges.stream()
                    .filter(exchange -> exchange.code() == code && exchange.status() == ResponseStatus.ACCEPTED)
                    .forEach(exchange -> owners.putIfAbsent(exchange.wantedClaimId(), exchange));
        }
    }

    String of(Exchange exchange) {
        String number = exchange.wantedClaimId();
        for (int suffix = 2; !owners.computeIfAbsent(number, free -> exchange).equals(exchange); suffix++) {
            number = exchange.wantedClaimId() + "-" + suffix;
        }
        return number;
    }
}
