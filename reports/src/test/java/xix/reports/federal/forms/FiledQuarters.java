package xix.reports.federal.forms;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import xix.model.Tables;
import xix.model.period.Quarter;
import xix.reports.TestWarehouse;
import xix.reports.document.Document;
import xix.reports.output.Format;

/** Writes federal entries and their ledger for the tests of forms and traces. */
public final class FiledQuarters {
    private static final String COLUMNS = "entry_date,destination,summary_line,service_line,prior_quarter,funding,"
            + "rate_kind,match_rate,waiver,recovery_source,held_reason,record_id,amount";

    /** A quarter with something on every kind of form, at an FMAP of 55 after 60 and, the year before, 50. */
    public static final String SPRING = """
            2025-04-01,cms-64,6,5A,,medicaid,fmap,55,,,,C1,100.01
            2025-04-02,cms-64,6,5A,,medicaid,fmap,55,,,,C2,0.01
            2025-04-03,cms-64,6,5A,,medicaid,family_planning,90,,,,C3,10.00
            2025-04-04,cms-64,6,5A,,medicaid,tribal,100,,,,C4,20.00
            2025-04-05,cms-64,6,5A,,cancer_treatment,enhanced,68.5,,,,C5,200.00
            2025-04-06,cms-64,6,19A,,medicaid,fmap,55,ND.0037,,,C6,400.00
            2025-04-07,cms-64,6,1A,,expansion_adult,expansion,90,,,,C7,1000.00
            2025-04-08,cms-64,6,99Z,,medicaid,fmap,55,,,,C8,40.00
            2025-04-09,cms-64,7,1A,2025Q1,medicaid,fmap,60,,,,C9,50.00
            2025-04-10,cms-64,10B,8,2024Q3,medicaid,fmap,50,,,,C10,-30.00
            2025-04-11,cms-64,9A,5A,2025Q1,medicaid,fmap,60,,medicare,,T1,-70.00
            2025-04-12,cms-64,9A,,,medicaid,fmap,55,,,,T2,-20.00
            2025-04-13,cms-64,9B,,,medicaid,fmap,55,,,,T3,-60.00
            2025-04-14,cms-64,10C,,2024Q2,medicaid,fmap,50,,,,AR1,-700.00
            2025-04-14,timing,,,,,,,,,,AR1,700.00
            2025-04-15,cms-64-10,6,2A,,medicaid,administration,90,,,,T4,100.00
            2025-04-16,cms-64-10,6,8,,medicaid,administration,100,,,,T5,8.00
            2025-04-17,cms-64-21,6,2,,medicaid_chip,enhanced,68.5,,,,C11,300.00
            2025-04-18,cms-21,6,5,,separate_chip,enhanced,68.5,,,,C12,500.00
            2025-04-19,cms-21,6,33,,separate_chip,enhanced,68.5,,,,T6,120.00
            2025-04-20,held,,,,,,,,,no_eligibility,C13,45.00
            2025-04-21,state_only,,,,state_only,,,,,,C14,15.00""";

    private FiledQuarters() {}

    /** Each entry's source is its line of the text, in claims.csv. */
    public static TestWarehouse add(TestWarehouse state, String entries) {
        List<String> lines = entries.lines().toList();
        String federal = IntStream.range(0, lines.size())
                .mapToObj(index -> lines.get(index) + "," + Quarter.of(LocalDate.parse(day(lines.get(index))))
                        + ",claim,payment,claims.csv," + (index + 1))
                .collect(joining("\n"));
        String ledger = lines.stream()
                .map(line -> day(line) + line.substring(line.lastIndexOf(',')))
                .collect(joining("\n"));
        return state.add(Tables.FEDERAL_ENTRY, COLUMNS + ",quarter,record_kind,rule,source_file,source_line", federal)
                .add(Tables.LEDGER_ENTRY, "entry_date,amount", ledger);
    }

    public static List<String> csv(Document document) {
        return TestWarehouse.text(Format.CSV, document).lines().skip(1).toList();
    }

    private static String day(String line) {
        return line.substring(0, line.indexOf(','));
    }
}
