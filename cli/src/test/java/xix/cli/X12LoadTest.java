package xix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two loads through Spark. What each record means is tested without it, beside the readers. */
class X12LoadTest {
    private static final Path X12 = Path.of("../etl/src/test/resources/xix/etl/x12");
    private static final String WITH_ADJUSTMENTS = """
            ISA*00*          *00*          *ZZ*SAMPLEMCD      *ZZ*SUBMIT01       *250321*0900*^*00501*000000500*0*T*:~
            GS*HP*SAMPLEMCD*SUBMIT01*20250321*0900*1*X*005010X221A1~ST*835*0001~BPR*I*7.5*C*CHK************20250321~TRN*1*1009*1999000009~
            N1*PR*MEDICAID~N1*PE*CLINIC*XX*1999000015~PLB*1999000015*20251231*WO:AR1*2.5*L6*-10~SE*7*0001~GE*1*1~IEA*1*000000500~""";

    @TempDir
    Path folder;

    @Test
    void x12AndExtractsMakeOneLedgerInEitherOrder() throws IOException {
        Terminal terminal = new Terminal(folder.resolve("warehouse"));
        Path first = Files.createDirectory(folder.resolve("first"));
        Path second = Files.createDirectory(folder.resolve("second"));
        Path adjustments = Files.writeString(first.resolve("adjustments.835"), WITH_ADJUSTMENTS);
        Files.writeString(first.resolve("members.csv"), "member_id,birth_date\n0001,1988-04-02\n");
        Files.writeString(second.resolve("members.csv"), "member_id,birth_date\n0010,2001-01-01\n");
        Files.writeString(second.resolve("providers.csv"), "provider_id,npi,name\nDOC,1999000015,Clinic\n");
        Files.writeString(second.resolve("claims.csv"), """
                claim_id,line_number,claim_type,status,member_id,service_from,paid_date,paid_amount
                2501700000001,1,professional,paid,0001,2025-01-06,2025-01-17,120
                2506600000008,1,professional,pended,0009,2025-02-24,,0
                """);
        Files.writeString(second.resolve("capitation.csv"), """
                payment_id,member_id,mco_id,coverage_month,paid_date,amount
                CAP2501,0007,MCO1,2025-01,2025-02-07,250
                CAP2412,0007,MCO1,2024-12,2025-01-07,240
                """);
        Path report = folder.resolve("rejections.txt");

        Terminal.Answer refusing = terminal.run(
                "load",
                first,
                X12.resolve("march.835"),
                X12.resolve("capitation.820"),
                X12.resolve("enrollment.834"),
                "--rejections",
                report,
                "--acknowledge",
                folder.resolve("answers"));
        assertThat(refusing.status()).as(refusing.err()).isEqualTo(3);
        assertThat(Files.readString(report))
                .contains("rejected 3 records", "adjustments.835", "ISA15", "(3 records, -7.50 dollars)");
        assertThat(folder.resolve("answers").toFile().list()).hasSize(8);

        Terminal.Answer accepting = terminal.run(
                "load",
                second,
                adjustments,
                X12.resolve("january.835"),
                X12.resolve("professional.837"),
                X12.resolve("march.835"),
                "--accept-test");
        assertThat(accepting.status()).as(accepting.err()).isZero();
        // January's 220 and March's 15, and capitation of 250, 230 and 240.
        assertThat(terminal.query("select sum(amount) from ledger_entry")).containsExactly("955.00");
        assertThat(terminal.query("select member_id, birth_year from member"))
                .containsExactlyInAnyOrder("0001,1988", "0010,2001");
        assertThat(terminal.query("select provider_id, trace_number, amount from remittance"))
                .containsExactlyInAnyOrder("DOC,1001,220.00", "DOC,1005,15.00", "DOC,1009,7.50");
        assertThat(terminal.query(
                        "select provider_id, sequence, reason_code, reference, amount from provider_adjustment"))
                .containsExactlyInAnyOrder("DOC,1,WO,AR1,2.50", "DOC,2,L6,,-10.00");
        assertThat(terminal.query("select claim_number from claim_inventory")).containsExactly("PCN9");
        assertThat(terminal.query("select diagnosis_code from claim_diagnosis where claim_id = '2501700000001'"))
                .containsExactlyInAnyOrder("J069", "R051");
    }

    @Test
    void inspectShowsARecordsLines() {
        assertThat(Terminal.bare("inspect", X12.resolve("dental.837"), "--records", "--format", "csv")
                        .rows())
                .singleElement()
                .asString()
                .contains("PCN5", "procedure_code=D1351", "tooth=30");
    }
}
