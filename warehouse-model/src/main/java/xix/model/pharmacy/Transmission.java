package xix.model.pharmacy;

import java.time.LocalDate;
import java.util.stream.Stream;
import xix.model.table.Means;

/** What a pharmacy request and its response both say of themselves. */
public record Transmission(
        BatchStamp batch,

        @Means("The batch's transaction reference number, which a response repeats")
        String referenceNumber,

        @Means("The transaction's place in its transmission, from 1 to 4")
        int transactionPosition,

        @Means("What the pharmacy asks for") TransactionCode transactionCode,

        @Means("The pharmacy's NPI or other identifier, as given")
        String pharmacyId,

        @Means("The day of the fill") LocalDate serviceDate) {
    /** The columns that tell transactions apart. Senders use batch and reference numbers again, so it takes them all. */
    public static String[] keyWith(String... more) {
        return Stream.concat(
                        Stream.of(
                                "batch_number",
                                "batch_date",
                                "batch_time",
                                "reference_number",
                                "transaction_position",
                                "transaction_code",
                                "pharmacy_id",
                                "service_date"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    /** What the versions of a fill share. The rules need to see together only the transactions that have it in common. */
    public String pharmacyAndDay() {
        return pharmacyId + " " + serviceDate;
    }

    /** A claim number for a payer that gives none. It leaves out the prescription, since messages quote it. */
    String madeUpClaimId() {
        return String.join(
                "-",
                "NCPDP",
                pharmacyId,
                serviceDate.toString().replace("-", ""),
                String.valueOf(batch.batchNumber()),
                referenceNumber,
                String.valueOf(transactionPosition));
    }
}
