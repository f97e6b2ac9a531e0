package xix.reports.epsdt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;

class Cms416Test {
    private static final String CATEGORIES = """
aid_category aid_category=CHILD funding=medicaid
aid_category aid_category=NEEDY funding=medicaid
aid_category aid_category=MCHIP funding=medicaid_chip
aid_category aid_category=SCHIP funding=separate_chip
value_set value_set=medically_needy_category first_code=NEEDY
""";

    /** A hundred children aged 1 or 2 with 960 months between them; 70 of them have 150 screens. */
    private static final String HUNDRED = CATEGORIES + """
member*100 member_id=K# birth_year=2023
member_identity*100 member_id=K# birth_date=2023-06-01
member_month*100 member_id=K# month=2025-03
eligibility_span*100 member_id=K# aid_category=CHILD start_date=2025-01-01 end_date=2025-09-30
eligibility_span*20 member_id=K# aid_category=CHILD start_date=2024-01-01 end_date=2024-12-31
line*70 A# member_id=K# procedure_code=99392 service_from=2025-02-01
line*70 B# member_id=K# procedure_code=99213 diagnosis_codes=Z00.129
line*10 C# member_id=K# procedure_code=99392 service_from=2025-09-30 status=denied is_final=false action=original
line*70 sameDay# member_id=K# procedure_code=99392
line*90 sick# member_id=K# service_from=2025-05-01 diagnosis_codes=J069
""";

    @TempDir
    Path folder;

    @Test
    void theScreeningLinesOfAWorkedCase() {
        assertThat(cells(HUNDRED, Map.of(), "age_1_2"))
                .contains(
                        "1b,Total,100",
                        "2c,,2.50",
                        "3a,Total,960",
                        "3b,Total,0.80",
                        "4,Total,2.00",
                        "5,Total,200",
                        "6,Total,150",
                        "7,Total,0.75",
                        "8,Total,100",
                        "9,Total,70",
                        "10,Total,0.70");
    }

    @Test
    void whoCountsAndWhere() {
        // Ninety days from 1 January end on 31 March.
        String scene = CATEGORIES + """
member*7 member_id=K# birth_year=2019
member_month*7 member_id=K# month=2025-03
member_identity*5 member_id=K# birth_date=2019-09-30
member_identity member_id=K6 birth_date=2019-10-01
member_identity member_id=K7 birth_date=2004-09-30
eligibility_span member_id=K1 aid_category=MCHIP start_date=2025-01-01 end_date=2025-02-10 mco_id=X
eligibility_span member_id=K1 aid_category=NEEDY start_date=2025-02-11 end_date=2025-03-31
eligibility_span member_id=K2 aid_category=CHILD start_date=2025-01-01 end_date=2025-03-30
eligibility_span member_id=K3 aid_category=SCHIP start_date=2020-01-01
eligibility_span member_id=K4 aid_category=CHILD start_date=2020-01-01
eligibility_span member_id=K5 aid_category=CHILD start_date=2020-01-01
eligibility_span member_id=K6 aid_category=CHILD start_date=2020-01-01
eligibility_span member_id=K7 aid_category=CHILD start_date=2020-01-01
line sealed member_id=K1 claim_type=dental procedure_code=D1351 tooth=3
line tooShort member_id=K2 claim_type=dental procedure_code=D0120
line premolar member_id=K4 claim_type=dental procedure_code=D1351 tooth=4
line filled member_id=K4 claim_type=dental procedure_code=D2391
line voided member_id=K4 claim_type=dental procedure_code=D0120 is_final=false
line varnish member_id=K5 procedure_code=99188
line abnormal member_id=K5 procedure_code=99393 diagnosis_codes=Z00121
line referral member_id=K5 service_from=2025-06-08
line lead member_id=K6 procedure_code=83655 diagnosis_codes=Z1388
line poisoned member_id=K6 procedure_code=83655 diagnosis_codes=Z1388~T560X1A service_from=2025-04-01""";

        assertThat(cells(scene, Map.of(), "total,age_3_5,age_6_9"))
                .contains(
                        "1a,CN,4,1,3",
                        "1a,MN,1,0,1",
                        "1b,Total,4,1,3",
                        "1c,MN,1,0,1",
                        "3a,Total,39,12,27",
                        "5,Total,3,1,2",
                        "11,Total,1,0,1",
                        "12a,Total,2,0,2",
                        "12b,Total,2,0,2",
                        "12c,Total,1,0,1",
                        "12d,Total,1,,1",
                        "12e,Total,0,0,0",
                        "12f,Total,1,0,1",
                        "12g,Total,3,0,3",
                        "13,Total,1,0,1",
                        "14a,Total,1,1,");
    }

    @Test
    void thePublicFormWithholdsASmallCountAndWhatIsWorkedOutFromIt() {
        String few =
                "member_identity member_id=O birth_date=2010-01-01\nmember_month member_id=O month=2025-03\neligibility_span member_id=O aid_category=CHILD start_date=2020-01-01";

        assertThat(cells(HUNDRED + few, Map.of("public", "yes"), "total,age_1_2,age_15_18"))
                .contains("1b,Total,101,,", "3a,Total,972,,", "9,Total,70,70,0");
    }

    private List<String> cells(String scene, Map<String, String> settings, String columns) {
        return Books.lines(
                Books.run(Scene.in(folder, scene), "cms-416", "FFY2025", settings), "line,eligibility," + columns);
    }
}
