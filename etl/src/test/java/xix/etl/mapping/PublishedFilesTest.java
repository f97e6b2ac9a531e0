package xix.etl.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.etl.Inbound;
import xix.etl.intake.Arrival;
import xix.etl.survey.Survey;
import xix.model.surs.CodePair;
import xix.model.surs.EditSetting;
import xix.model.surs.OigExclusion;
import xix.model.surs.UnitLimit;

/** The rows are invented, in the layouts that HHS-OIG and CMS use. */
class PublishedFilesTest {
    @TempDir
    Path folder;

    @Test
    void theExclusionListAndItsSupplements() throws IOException {
        String text = """
LASTNAME,FIRSTNAME,MIDNAME,BUSNAME,GENERAL,SPECIALTY,UPIN,NPI,DOB,ADDRESS,CITY,STATE,ZIP,EXCLTYPE,EXCLDATE,REINDATE,WAIVERDATE,WVRSTATE
"","","","SAMPLE, INC","OTHER","","","0000000000","","1 A ST","TOWN","ND","58000","1128a1","20200319","00000000","00000000",""
SAMPLE,PAT,,,NURSE,,,1999000015,19700101,1 A ST,TOWN,ND,58000,1128b4,20210101,20240520.0,0,
""";

        assertThat(rows("UPDATED.csv", text))
                .containsExactly(
                        new OigExclusion(
                                "full",
                                null,
                                null,
                                null,
                                "SAMPLE, INC",
                                null,
                                "1128a1",
                                LocalDate.of(2020, 3, 19),
                                null,
                                null,
                                null),
                        new OigExclusion(
                                "full",
                                "SAMPLE",
                                "PAT",
                                null,
                                null,
                                "1999000015",
                                "1128b4",
                                LocalDate.of(2021, 1, 1),
                                LocalDate.of(2024, 5, 20),
                                null,
                                null));
        assertThat(rows("2405REIN.csv", text))
                .allMatch(row -> ((OigExclusion) row).exclusionList().equals("2405REIN"));
    }

    @Test
    void pairsAsTextWithHeadingsThatRunOn() throws IOException {
        assertThat(rows("ccioph-v313r0-f1.txt", """
A notice, of some length.\t\t\t\t\t\t
Column1/Column2 Edits\t\t\t\t\t\t
Column 1\tColumn 2\t*=in existence\tEffective\tDeletion\tModifier\tPTP Edit Rationale
\t\tprior to 1996\tDate\tDate\t0=not allowed\t
\t\t\t\t*=no data\t1=allowed\t
\t\t\t\t\t9=not applicable\t
0001A\t0591T\t\t20220101\t*\t1\tA reason
"""))
                .containsExactly(
                        new CodePair(EditSetting.OUTPATIENT, "0001A", "0591T", LocalDate.of(2022, 1, 1), null, 1));
    }

    @Test
    void pairsWithWholeHeadings() throws IOException {
        assertThat(rows("edits.csv", """
Column 1,Column 2,Effective Date,Deletion Date *=no data,Modifier 0=not allowed 1=allowed 9=not applicable,PTP Edit Rationale
99213,36415,20220101,20221231,0,A reason
"""))
                .containsExactly(new CodePair(
                        EditSetting.PRACTITIONER,
                        "99213",
                        "36415",
                        LocalDate.of(2022, 1, 1),
                        LocalDate.of(2022, 12, 31),
                        0));
    }

    @Test
    void unitLimitsTakeTheirDayFromTheFilesName() throws IOException {
        assertThat(rows("MCD_MUE_Eff_04-01-2025.csv", """
"A notice
on two lines",,
"HCPCS/
CPT Code",Outpatient Hospital Services MUE Values,MUE Rationale
97110,8,A reason
"""))
                .containsExactly(new UnitLimit(EditSetting.OUTPATIENT, "97110", LocalDate.of(2025, 4, 1), 8));
        assertThat(rows("limits.csv", "HCPCS/CPT Code,MUE Value,MUE Rationale\n97110,6,A reason\n"))
                .containsExactly(new UnitLimit(EditSetting.PRACTITIONER, "97110", LocalDate.of(1900, 1, 1), 6));
    }

    private List<Object> rows(String name, String text) throws IOException {
        Survey survey = Inbound.survey(Files.writeString(folder.resolve(name), text), Mapping.NONE);
        try (Stream<? extends Arrival<?>> arrivals = survey.readings().get(0).open("1-1")) {
            return arrivals.<Object>map(arrival -> arrival.problem() == null ? arrival.row() : arrival.problem())
                    .filter(Objects::nonNull)
                    .toList();
        }
    }
}
