package xix.model.rebate;

import java.util.List;
import xix.model.period.Quarter;

/** A quarter for which a drug is on the rate file. */
public record RatedDrug(String ndc, Quarter period) {
    /** The same, under one of the ways in which a claim can write its NDC. */
    public record Spelled(String spelling, RatedDrug drug) {}

    public List<Spelled> spellings() {
        return Ndc.spellings(ndc).stream()
                .map(spelling -> new Spelled(spelling, this))
                .toList();
    }

    /** @param candidates all that have one spelling */
    static List<String> fitting(List<RatedDrug> candidates, Quarter period) {
        return candidates.stream()
                .filter(drug -> drug.period.equals(period))
                .map(RatedDrug::ndc)
                .sorted()
                .toList();
    }
}
