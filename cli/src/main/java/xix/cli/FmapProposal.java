package xix.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import xix.model.ErrorCode;
import xix.model.Spelling;
import xix.model.XixException;
import xix.model.federal.MatchRate;
import xix.model.fmap.FmapFormula;
import xix.model.fmap.ProposedRates;
import xix.model.fmap.PublishedFmap;

/** Gathers a regular FMAP for each year from what the user gave, with what must be checked before the rates are loaded. */
final class FmapProposal {
    private static final String YEAR = "(?:FFY)?((?:19|20)\\d\\d)=";
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,4})?)";
    private static final Pattern FMAP = Pattern.compile(YEAR + NUMBER);
    private static final Pattern INCOMES = Pattern.compile(YEAR + NUMBER + "/" + NUMBER);

    private final NavigableMap<Integer, BigDecimal> regularByYear = new TreeMap<>();
    private final List<String> cautions = new ArrayList<>();

    void addFmap(String text) {
        Matcher given = FMAP.matcher(text);
        if (!given.matches() || !FmapFormula.isPossible(new BigDecimal(given.group(2)))) {
            throw wrong(
                    "--fmap " + text
                            + " is not a year and a percent from 50 to 83. Give the FMAP without temporary increases, like 2024=53.82.");
        }
        add(Integer.parseInt(given.group(1)), new BigDecimal(given.group(2)));
    }

    void addIncomes(String text) {
        Matcher given = INCOMES.matcher(text);
        if (!given.matches()
                || new BigDecimal(given.group(2))
                                .multiply(new BigDecimal(given.group(3)))
                                .signum()
                        == 0) {
            throw wrong(
                    "--income " + text
                            + " is not a year and two incomes above zero. Give the state's and the nation's, like 2024=52000/60000.");
        }
        add(
                Integer.parseInt(given.group(1)),
                FmapFormula.regular(new BigDecimal(given.group(2)), new BigDecimal(given.group(3))));
        cautions.add("FFY" + given.group(1)
                + " is an estimate by the formula. Incomes are revised, and the District of Columbia"
                + " and the territories have fixed rates, so do not claim at it.");
    }

    /** A year that was given already stands, so that one can correct the table. */
    void addTable(Path file, String state) {
        List<PublishedFmap> table = PublishedFmap.read(file);
        List<PublishedFmap> years = table.stream()
                .filter(row -> row.state().equalsIgnoreCase(state))
                .toList();
        if (years.isEmpty()) {
            throw wrong(file + " has no state \"" + state + "\". "
                    + Spelling.suggest(
                            state,
                            table.stream().map(PublishedFmap::state).distinct().toList()));
        }
        for (PublishedFmap year : years.stream()
                .filter(row -> !regularByYear.containsKey(row.fiscalYear()))
                .toList()) {
            if (year.regular() == null) {
                cautions.add("FFY" + year.fiscalYear() + " is left out: the table has no regular_fmap for it.");
            } else {
                add(year.fiscalYear(), year.regular());
            }
            year.misfit()
                    .ifPresent(proposed -> cautions.add(
                            "FFY" + year.fiscalYear() + ": the table lists an enhanced FMAP of " + year.listedEnhanced()
                                    + ", and the formula gives " + proposed + " for January to March."));
        }
    }

    List<MatchRate> rates() {
        if (regularByYear.isEmpty()) {
            throw wrong("No year has a regular FMAP. Give --fmap 2024=53.82, --income, or --table with --state.");
        }
        return regularByYear.entrySet().stream()
                .flatMap(year -> ProposedRates.ofYear(year.getKey(), year.getValue()).stream())
                .toList();
    }

    List<String> cautions() {
        List<String> all = new ArrayList<>(cautions);
        if (regularByYear.firstKey() < ProposedRates.FIRST_COMPLETE_YEAR) {
            all.add("The temporary increases before FFY" + ProposedRates.FIRST_COMPLETE_YEAR
                    + " are not applied. Add them by hand.");
        }
        if (rates().stream().anyMatch(rate -> FmapFormula.isEnhancedCapped(rate.fmap()))) {
            all.add(
                    "The ceiling of 85 holds down an enhanced FMAP here. Whether it applied to the COVID increase is not verified.");
        }
        all.add("These rates are a proposal, and published rates govern. Check them before xix load.");
        return all;
    }

    private void add(int year, BigDecimal regularFmap) {
        if (regularByYear.put(year, regularFmap) != null) {
            throw wrong("FFY" + year + " is given twice. Give each year once.");
        }
    }

    private static XixException wrong(String message) {
        return new XixException(ErrorCode.WRONG_USAGE, message);
    }
}
