package xix.cli.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import xix.model.provider.Npi;

/** Writes one 837P transaction set of any size. Claims have one to four lines, and every fifth has another payer. */
final class ClaimsFile {
    private static final String HEADERS = """
            ISA*00*          *00*          *ZZ*SUBMITTER      *ZZ*MEDICAID       *250110*0900*^*00501*000000001*0*P*:~
            GS*HC*SUBMITTER*MEDICAID*20250110*0900*1*X*005010X222A1~
            """;
    private static final int CLAIMS_OF_A_PROVIDER = 50;

    private final Writer out;
    private long segments;
    private long bytes;
    private int levels;
    private int providerLevel;

    private ClaimsFile(Writer out) {
        this.out = out;
    }

    /** Stops at whichever limit comes first, and gives the number of claims. */
    static int write(Path file, int mostClaims, long mostBytes) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(HEADERS);
            ClaimsFile set = new ClaimsFile(out);
            set.add(
                    "ST*837*0001*005010X222A1",
                    "BHT*0019*00*B1*20250110*0900*CH",
                    "NM1*41*2*BILLING SERVICE*****46*SUBMITTER",
                    "PER*IC*EDI DESK*TE*7015550100",
                    "NM1*40*2*MEDICAID*****46*MEDICAID");
            int claims = 0;
            while (claims < mostClaims && set.bytes < mostBytes) {
                set.claim(claims++);
            }
            set.add("SE*" + (set.segments + 1) + "*0001", "GE*1*1", "IEA*1*000000001");
            return claims;
        }
    }

    private void claim(int number) throws IOException {
        if (number % CLAIMS_OF_A_PROVIDER == 0) {
            providerLevel = ++levels;
            add(
                    "HL*" + providerLevel + "**20*1",
                    "NM1*85*2*FAMILY CLINIC*****XX*" + npi(number / CLAIMS_OF_A_PROVIDER),
                    "N3*1 MAIN ST",
                    "N4*SAMPLETOWN*ND*585010001",
                    "REF*EI*999000001");
        }
        int lines = 1 + number % 4;
        boolean hasOtherPayer = number % 5 == 0;
        add(
                "HL*" + ++levels + "*" + providerLevel + "*22*0",
                "SBR*" + (hasOtherPayer ? "S" : "P") + "*18*******MC",
                "NM1*IL*1*SAMPLE*MEMBER****MI*M" + (10_000_000 + number),
                "N3*" + (1 + number % 900) + " ELM ST",
                "N4*SAMPLETOWN*ND*58501",
                "DMG*D8*19880402*F",
                "NM1*PR*2*MEDICAID*****PI*MEDICAID",
                "CLM*C" + number + "*" + 75 * lines + "***11:B:1*Y*A*Y*Y",
                "HI*ABK:J069*ABF:R051*ABF:I10",
                "NM1*82*1*SAMPLE*DOCTOR****XX*" + npi(number % 1000));
        if (hasOtherPayer) {
            add(
                    "SBR*P*18*******MB",
                    "AMT*D*" + 40 * lines,
                    "OI***Y***Y",
                    "NM1*IL*1*SAMPLE*MEMBER****MI*9ZZ9ZZ9ZZ99",
                    "NM1*PR*2*MEDICARE*****PI*MCR01");
        }
        for (int line = 1; line <= lines; line++) {
            add(
                    "LX*" + line,
                    "SV1*HC:9921" + line + ":25*75.00*UN*1***1:2",
                    "DTP*472*D8*2025010" + (1 + number % 9),
                    "REF*6R*L" + number + "-" + line);
            if (hasOtherPayer) {
                add("SVD*MCR01*40*HC:9921" + line + "**1", "CAS*CO*45*25", "CAS*PR*2*10", "DTP*573*D8*20250109");
            }
        }
    }

    private static String npi(int provider) {
        return Npi.withCheckDigit(String.valueOf(199_000_000 + provider));
    }

    private void add(String... texts) throws IOException {
        for (String text : texts) {
            out.write(text);
            out.write("~\n");
            segments++;
            bytes += text.length() + 2;
        }
    }
}
