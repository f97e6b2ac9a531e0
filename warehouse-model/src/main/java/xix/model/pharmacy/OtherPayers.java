package xix.model.pharmacy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.table.Means;

/** Who paid before this payer was billed. */
public record OtherPayers(
        @Means("The other payers, separated by spaces; a hyphen for one with no identifier")
        String otherPayerIds,

        @Means("What each of them paid") String otherPayerAmounts) {
    public record Payment(String payerId, BigDecimal amount) {}

    public static OtherPayers of(List<Payment> payments) {
        return new OtherPayers(
                SpacedList.of(payments, Payment::payerId),
                SpacedList.of(payments, payment -> payment.amount().toPlainString()));
    }

    public List<Payment> payments() {
        List<String> payers = SpacedList.items(otherPayerIds);
        List<String> amounts = SpacedList.items(otherPayerAmounts);
        return IntStream.range(0, payers.size())
                .mapToObj(i -> new Payment(payers.get(i), new BigDecimal(amounts.get(i))))
                .toList();
    }
}
