package xix.reports.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;
import xix.reports.document.Document;

class DataQualityTest {
    @TempDir
    Path folder;

    @Test
    void aShareIsJudgedAgainstCmsLimitForItsFileAndPayer() {
        String paid =
                " claim_type=pharmacy action=original status=paid member_id=M service_from=2025-03-01 paid_date=2025-03-04 ";
        Document report = Books.run(
                Scene.in(
                        folder,
                        "claim*49 claim_id=A#" + paid + "is_encounter=false billed_amount=9\nclaim claim_id=B" + paid
                                + "is_encounter=false\n"
                                + "claim*48 claim_id=C#" + paid + "is_encounter=true billed_amount=9\nclaim claim_id=D"
                                + paid + "is_encounter=true\n" + """
claim*20 claim_id=E# claim_type=pharmacy status=paid is_encounter=false paid_date=2025-01-07
eligibility_span member_id=M start_date=2025-01-01 end_date=2025-02-28
eligibility_span member_id=N start_date=2025-01-01
eligibility_span member_id=N start_date=2025-03-01"""),
                "data-quality",
                "2025-03",
                Map.of());

        assertThat(Books.lines(report, "check_id,outcome,found,tested"))
                .contains(
                        "MIS27.26,pass,1,50",
                        "MIS85.26,fail,1,49",
                        "MIS21.54,no_data,0,0",
                        "XIX-7,fail,1,2",
                        "XIX-20,fail,50,10");
    }

    @Test
    void atLeastFortyChecksAreCmsOwn() {
        assertThat(Check.all().stream()
                        .filter(check -> !check.checkId().startsWith("XIX"))
                        .map(Check::checkId)
                        .distinct()
                        .count())
                .isGreaterThanOrEqualTo(40);
    }
}
