package xix.reports.surs.lockin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.document.Document;

class LockInReportTest {
    private static final String FILLS = """
line*4 A# claim_type=pharmacy member_id=shopper billing_provider_id=P# prescriber_id=D# service_from=2025-03-##
line*4 B# claim_type=pharmacy member_id=slower billing_provider_id=P# prescriber_id=D# service_from=2025-##-01
line*4 C# claim_type=pharmacy member_id=oneDoctor billing_provider_id=P# prescriber_id=D service_from=2025-03-##
""";

    @TempDir
    Path folder;

    @Test
    void twoThresholdsMustBeReachedWithinTheWindow() {
        Document report = run(FILLS);

        assertThat(Books.lines(report, "standing,member_id,last_day,criteria_met"))
                .containsExactly("meets_criteria,shopper,2025-03-04,\"prescribers, pharmacies\"");
        assertThat(report.cautions()).singleElement().asString().contains("Opioids were not counted");
    }

    @Test
    void theCriteriaInForceAtThePeriodsEndApply() {
        assertThat(Books.lines(run(FILLS + """
lock_in_criteria in_force_from=2020-01-01 window_days=30 criteria_needed=1 pharmacies=2
lock_in_criteria in_force_from=2025-06-01 window_days=10 criteria_needed=2 emergency_visits=2 daily_mme=90
lock_in_criteria in_force_from=2026-01-01 window_days=30 criteria_needed=1 pharmacies=2
drug ndc=1 mme_per_unit=15
line dose claim_type=pharmacy member_id=X ndc=1 ndc_quantity=60
line*2 E# member_id=X procedure_code=99283 service_from=2025-03-##
line*2 F# member_id=X procedure_code= claim_type=outpatient revenue_code=0450 service_from=2025-03-##"""), "member_id,emergency_visits,daily_mme"))
                .containsExactly("X,2,90");
    }

    @Test
    void aLockedInMemberIsShownBeforeAndSinceOverEqualDays() {
        Document report = run(FILLS + """
lock_in member_id=shopper locked_from=2025-03-05 locked_to=2025-03-14 locked_pharmacy_id=P1
line later claim_type=pharmacy member_id=shopper billing_provider_id=P2 paid_amount=30.00""");

        assertThat(Books.lines(report, "standing,first_day,last_day,pharmacies,paid_amount,remark"))
                .endsWith(
                        "before_lock_in,2025-02-23,2025-03-04,4,400.00,",
                        "since_lock_in,2025-03-05,2025-03-14,1,30.00,1 visit to another pharmacy");
    }

    private Document run(String scene) {
        return Books.run(Scene.in(folder, scene), "surs-lock-in", "2025", Map.of());
    }
}
