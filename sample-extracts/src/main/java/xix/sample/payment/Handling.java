package xix.sample.payment;

import java.util.Map;
import xix.sample.parameter.Parameters;

/** How claims of one type fare: a row of claim-types.csv, which explains the columns. */
record Handling(int filingDays, double denied, double replaced, double voided) {
    static Map<String, Handling> byClaimType() {
        return Parameters.byKey(
                Handling.class,
                "claim-types.csv",
                "claim_type",
                row -> new Handling(
                        row.integer("filing_days"),
                        row.number("denied"),
                        row.number("replaced"),
                        row.number("voided")));
    }
}
