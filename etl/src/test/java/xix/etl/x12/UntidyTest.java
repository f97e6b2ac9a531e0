package xix.etl.x12;

import static org.assertj.core.api.Assertions.assertThat;
import static xix.etl.x12.Exchange.problems;
import static xix.etl.x12.Exchange.rows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import xix.model.x12.MemberEvent;

/** X12 as it arrives must give the records that its clean form gives. */
class UntidyTest {
    private static final String CLEAN = Exchange.sample("professional.837");
    private static final String ONE_LINE = CLEAN.replace("\n", "");

    @TempDir
    Path folder;

    static Stream<String> forms() {
        return Stream.of(
                ONE_LINE,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("~", ""),
                CLEAN.replace("~\n", "\r"),
                CLEAN.replace("~\n", "\r\n\r\n"),
                CLEAN.replace('*', '|').replace(':', '\\').replace('~', '!'),
                ONE_LINE.replace('*', '\u001D').replace(':', '\u001F').replace('~', '\u001C'),
                CLEAN.replace('~', '…'),
                "\uFEFF" + CLEAN,
                "THIS IS A MAILBOX HEADER: ISA FILE\nHDR*20250110*1\n" + CLEAN + "END OF FILE\n\u001A",
                CLEAN.replaceAll(" +\\*", "*"),
                CLEAN.replace("~\n", "~  \n  "),
                CLEAN.replace("LX*1~", "LX*1~~"),
                ONE_LINE.substring(0, ONE_LINE.length() - 1));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAsTheCleanFileDoes(String form) {
        assertThat(rows(new Exchange(folder).load(form))).hasSize(4).isEqualTo(rows(new Exchange(folder).load(CLEAN)));
        assertThat(new Exchange(folder).inspect(form).errors()).isZero();
    }

    @Test
    void linesMayBeWrappedAnywhere() {
        String two = ONE_LINE + Exchange.sample("nursing-home.837");
        List<Object> clean = rows(new Exchange(folder).load(two));
        assertThat(clean).hasSize(5);
        for (int width = 1; width <= 110; width++) {
            assertThat(rows(new Exchange(folder).load(two.replaceAll("(.{" + width + "})", "$1\r\n"))))
                    .as("width %d", width)
                    .isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16"})
    void aNameMayHoldAnAccentOrTheLettersISA(String charset) {
        Exchange exchange = new Exchange(folder);
        String text = Exchange.sample("enrollment.834").replace("SAMPLE*MEMBER 10", "ISA*LUISA PEÑA");
        assertThat(problems(exchange.load(text.getBytes(Charset.forName(charset)))))
                .isEmpty();
        assertThat(exchange.stored(MemberEvent.class).get(0).row().person())
                .extracting(MemberEvent.Person::lastName, MemberEvent.Person::firstName)
                .containsExactly("ISA", "LUISA PEÑA");
    }
}
