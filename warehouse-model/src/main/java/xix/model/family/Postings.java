package xix.model.family;

import java.util.ArrayList;
import java.util.List;
import xix.model.claim.Claim;
import xix.model.claim.ClaimLine;
import xix.model.federal.FederalEntry;
import xix.model.intake.LoadWarning;
import xix.model.intake.RejectedRecord;
import xix.model.ledger.LedgerEntry;

/** The rows that a family or a payment gives to each derived table. */
public record Postings(
        List<Claim> claims,
        List<ClaimLine> lines,
        List<LedgerEntry> ledger,
        List<FederalEntry> federal,
        List<RejectedRecord> rejected,
        List<LoadWarning> warnings) {

    /** Empty lists, for a rule to add to. */
    public static Postings collecting() {
        return new Postings(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }
}
