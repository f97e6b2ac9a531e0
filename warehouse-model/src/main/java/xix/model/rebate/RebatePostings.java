package xix.model.rebate;

import java.util.ArrayList;
import java.util.List;
import xix.model.federal.FederalEntry;
import xix.model.intake.LoadWarning;
import xix.model.ledger.LedgerEntry;

/** The rows that a drug and quarter give to each derived table. */
public record RebatePostings(
        List<RebateEntry> entries,
        List<RebateShare> shares,
        List<RebatePayment> payments,
        List<LedgerEntry> ledger,
        List<FederalEntry> federal,
        List<LoadWarning> warnings) {
    static RebatePostings collecting() {
        return new RebatePostings(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }
}
