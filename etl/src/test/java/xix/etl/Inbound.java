package xix.etl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import xix.etl.file.Inbox;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.mapping.Mapping;
import xix.etl.survey.Survey;

/** A folder of files that a test writes, and reads back as a load would, without Spark. */
public final class Inbound {
    public static final String CLAIMS =
            "claim_id,line_number,claim_type,status,member_id,service_from,paid_date,paid_amount\n";

    private final Path folder;
    private int files;

    public Inbound(Path folder) {
        this.folder = folder;
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Path write(String name, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Survey survey(Path file, Mapping mapping) {
        return Survey.of(Inbox.list(List.of(file), null).get(0).file(), mapping);
    }

    public <R> List<Arrival<R>> read(Kind<R> kind, String text) {
        return read(kind, write("file" + (files + 1) + ".csv", text), Mapping.NONE);
    }

    public <R> List<Arrival<R>> read(Kind<R> kind, Path file, Mapping mapping) {
        Survey survey = survey(file, mapping);
        assertThat(survey.unknown()).isEmpty();
        String fileId = "1-" + ++files;
        return survey.readings().stream()
                .filter(reading -> reading.kind().equals(kind))
                .flatMap(reading -> reading.as(kind).open(fileId))
                .toList();
    }
}
