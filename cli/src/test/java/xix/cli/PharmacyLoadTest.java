package xix.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zipped NCPDP batches beside the sample's reference files, and an extract that has some of the same versions. */
class PharmacyLoadTest {
    private static final String PHARMACY_AND_DAY = "012900000052     20250210";
    private static final String DRUG = "|D799001000101|E730000";

    @TempDir
    Path folder;

    @Test
    void eachFillReachesTheLedgerOnce() throws IOException {
        Path inbound = Files.createDirectories(folder.resolve("inbound"));
        for (String name : List.of("providers", "members", "eligibility", "aid_categories", "service_categories")) {
            Files.copy(Terminal.SAMPLE.resolve(name + ".csv"), inbound.resolve(name));
        }
        Files.writeString(inbound.resolve("claims"), """
                claim_id,line_number,claim_type,action,replaces_claim_id,status,member_id,service_from,paid_date,paid_amount
                BOTH,1,pharmacy,,,paid,M1,2025-02-10,2025-02-14,5.00
                GONE,1,pharmacy,void,BOTH,paid,M1,2025-02-10,2025-02-21,0
                """);
        Files.writeString(inbound.resolve("notice"), "%PDF-1.7");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(inbound.resolve("pharmacy.zip")))) {
            zip.putNextEntry(new ZipEntry("requests"));
            zip.write(batch(
                    'T',
                    request(1, 1, "M1", "D21" + DRUG),
                    request(2, 3, "M1", "D21" + DRUG),
                    request(3, 1, "M1", "D22" + DRUG),
                    request(4, 2, "M1", "D22"),
                    request(5, 1, "M3|FOMCO1", "D23" + DRUG),
                    request(6, 1, "M1", "D24" + DRUG)));
            zip.putNextEntry(new ZipEntry("responses"));
            zip.write(batch(
                    'R',
                    response(1, 1, "P|F3FIRST", "100{"),
                    response(2, 3, "P|F3SECOND", "123D"),
                    response(3, 1, "P|F3BOTH", "50{"),
                    response(4, 2, "A|F3BOTH", "{"),
                    response(5, 1, "P|F3PLAN", "700{")));
        }
        Terminal xix = new Terminal(folder.resolve("warehouse"));

        Terminal.Answer load = xix.run("load", inbound);

        assertThat(load.status()).as(load.err()).isEqualTo(3);
        assertThat(xix.query("select file from rejected_record")).containsExactly("notice");
        assertThat(
                        xix.query(
                                "select claim_id, family_id, billing_provider_id, is_encounter, paid_amount from claim where is_final order by 1"))
                .containsExactly("PLAN,PLAN,P5,true,70.00", "SECOND,FIRST,P5,false,12.34");
        assertThat(xix.query("select sum(amount) from ledger_entry")).containsExactly("12.34");
        assertThat(xix.query("select reference_number from pharmacy_transaction where outcome = 'awaiting_response'"))
                .containsExactly("6");
    }

    private static String request(int reference, int code, String member, String claim) {
        return "G1%010d610084D0B%dXIX       1%sSOFTWARE01~|AM04|C2%s^~|AM07|%s"
                .formatted(reference, code, PHARMACY_AND_DAY, member, claim);
    }

    private static String response(int reference, int code, String status, String paid) {
        return "G1%010dD0B%d1A%s^~|AM21|AN%s~|AM23|F9%s".formatted(reference, code, PHARMACY_AND_DAY, status, paid);
    }

    private static byte[] batch(char type, String... details) {
        return "<00%s%-24s0000007202502141200P12><%s><990000007%010d>"
                .formatted(type, "SWITCH", String.join("><", details), details.length + 2)
                .replace('<', '\u0002')
                .replace('>', '\u0003')
                .replace('^', '\u001D')
                .replace('~', '\u001E')
                .replace('|', '\u001C')
                .getBytes(UTF_8);
    }
}
