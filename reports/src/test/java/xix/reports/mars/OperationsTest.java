package xix.reports.mars;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.TestWarehouse;

class OperationsTest {
    private static final String CLAIMS = """
claim*9 claim_id=A# claim_type=dental action=original status=paid is_encounter=false billing_provider_id=P service_to=2025-01-22 received_date=2025-02-01 paid_date=2025-03-03
claim claim_id=slow claim_type=dental action=original status=paid is_encounter=false billing_provider_id=P service_to=2025-01-01 received_date=2025-01-31 paid_date=2025-03-03
claim*2 claim_id=D# claim_type=dental action=original status=denied is_encounter=false billing_provider_id=P paid_date=2025-03-03 billed_amount=50
claim claim_id=later claim_type=dental action=original status=paid is_encounter=false received_date=2025-01-15 paid_date=2025-04-01 billed_amount=7
claim claim_id=E claim_type=dental action=original status=paid is_encounter=true billing_provider_id=Q received_date=2025-01-01 paid_date=2025-03-31
claim_inventory submission_id=W claim_type=dental submitted_date=2025-03-01 billed_amount=5
denial_reason claim_id=D1 denial_code=E42
claim_adjustment claim_id=D2 is_other_payer=false reason_code=45 amount=10
claim_adjustment claim_id=D2 is_other_payer=false reason_code=16 amount=40
provider provider_id=P provider_type=dentist
provider provider_id=Q provider_type=dentist
provider provider_id=idle provider_type=dentist""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
mars-operations | month,received,pended,paid,denied           | 2025-01,2,1,0,0 2025-02,9,0,0,0 2025-03,1,1,10,2
mars-inventory  | up_to_30,up_to_90,mean_days,billed_amount   | 1,1,52.5,12.00
mars-denials    | denial_code,claims,share                    | 16,1,50 E42,1,50
mars-prompt-pay | claims,percent_30,percent_90,standard       | 10,90,100,Met
mars-providers  | enrolled,active,denial_rate,filing_delay    | 3,2,16.7,12
""")
    void claimsAreFollowedFromReceiptToDecision(String id, String columns, String rows) {
        assertThat(Books.lines(Books.run(Scene.in(folder, CLAIMS), id, "2025Q1", Map.of()), columns))
                .containsExactly(rows.split(" ", -1));
    }

    @Test
    void capitationIsSetAgainstEnrollment() {
        String paid =
                "ledger_entry kind=capitation entry_date=2025-03-04 service_date=2025-03-01 provider_id=X amount=%s member_id=%s%n";
        TestWarehouse state = Scene.in(
                folder,
                "member_month*5 member_id=M# month=2025-03 mco_id=X\neligibility_span member_id=moved mco_id=X start_date=2025-01-01 end_date=2025-03-10\n"
                        + "line E is_encounter=true mco_id=X paid_amount=304.00\n"
                        + Stream.of(
                                        "100 M1",
                                        "100 M2",
                                        "100 M2",
                                        "100 M3",
                                        "8 M3",
                                        "100 M4",
                                        "-100 M4",
                                        "100 moved",
                                        "100 gone")
                                .map(payment -> paid.formatted((Object[]) payment.split(" ", -1)))
                                .collect(Collectors.joining()));

        assertThat(Books.lines(
                        Books.run(state, "mars-capitation-faults", "2025Q1", Map.of()), "fault,member_id,amount"))
                .containsExactly("doubled,M2,100.00", "missing,M4,0.00", "missing,M5,0.00", "not_enrolled,gone,100.00");
        assertThat(Books.lines(
                        Books.run(state, "mars-encounters", "2025Q1", Map.of("per_thousand", "400")),
                        "encounter_rate,completeness,capitation,loss_ratio"))
                .containsExactly("200,50,608.00,50");
    }

    @Test
    void aCountOfNothingIsZeroAndNotBlank() {
        TestWarehouse state = Scene.in(folder, """
member_month member_id=M month=2025-03 mco_id=X
ledger_entry kind=capitation entry_date=2025-03-04 service_date=2025-03-01 provider_id=X amount=100 member_id=M
claim claim_id=A claim_type=dental action=original status=paid is_encounter=false paid_date=2025-03-03""");

        assertThat(Books.lines(
                        Books.run(state, "mars-managed-care", "2025Q1", Map.of()), "missing,doubled,not_enrolled"))
                .containsExactly("0,0,0");
        assertThat(Books.lines(Books.run(state, "mars-prompt-pay", "2025Q1", Map.of()), "within_30,undated,standard"))
                .containsExactly("0,1,Not known");
    }

    @Test
    void drugsAreShownBeforeAndAfterTheRebateThatTheyEarn() {
        assertThat(Books.lines(
                        Books.run(Scene.in(folder, """
line*2 F# claim_type=pharmacy ndc=1
line E claim_type=pharmacy ndc=1 is_encounter=true
rebate_line claim_id=F1 line_number=1 ndc=1 period=2025Q2 units=30
rebate_line claim_id=F2 line_number=1 ndc=1 period=2025Q2 units=30 exclusion=340b
rebate_line claim_id=E line_number=1 ndc=1 period=2025Q2 units=10
rebate_rate ndc=1 period=2025Q2 unit_rebate_amount=1.5
supplemental_rebate_rate ndc=1 period=2025Q2 supplemental_unit_amount=0.25 applies_to=fee_for_service"""), "mars-drugs", "2025", Map.of()),
                        "prescriptions,paid_amount,plan_paid,rebate,net_cost"))
                .containsExactly("3,200.00,100.00,67.50,232.50");
    }
}
