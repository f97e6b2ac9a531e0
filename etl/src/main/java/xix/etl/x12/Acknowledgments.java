package xix.etl.x12;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import xix.etl.file.InputFile;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.warehouse.DurableFiles;

/** The TA1 and the 999 or 997 of each interchange, as files in one folder. */
final class Acknowledgments {
    private record Due(String fileName, Judgment judgment) {}

    private final X12Options options;
    private final List<Due> due = new ArrayList<>();

    /** Makes the folder at once, so that a load does not publish and then find that it cannot answer. */
    Acknowledgments(X12Options options) {
        this.options = options;
        if (options.acknowledgments() != null) {
            try {
                Files.createDirectories(options.acknowledgments());
            } catch (IOException e) {
                throw XixException.of(ErrorCode.WRITE_FAILED, "make the folder " + options.acknowledgments(), e);
            }
        }
    }

    /** X12 with no ISA has no sender to answer, and an acknowledgment is never acknowledged. */
    void add(InputFile file, Judgment judgment) {
        boolean isAnswer = !judgment.verdicts().isEmpty()
                && judgment.verdicts().stream()
                        .allMatch(verdict -> verdict.set().id().startsWith("99")
                                || verdict.set().faults().stream()
                                        .anyMatch(fault -> fault.tag().equals("TA1")));
        if (options.acknowledgments() != null
                && !judgment.interchange().header().isEmpty()
                && !isAnswer) {
            due.add(new Due(file.name(), judgment));
        }
    }

    void write(Clock clock) {
        java.time.LocalDateTime now = java.time.LocalDateTime.now(clock);
        for (Due one : due) {
            Answer answer = new Answer(one.judgment(), options, now);
            String name = (one.fileName() + "." + one.judgment().interchange().element(13)).replaceAll("[^\\w.-]", "_");
            save(name, ".ta1", answer.ofInterchange());
            answer.ofGroups()
                    .ifPresent(text -> save(name, "." + options.profile().acknowledgment(), text));
        }
    }

    /** An earlier answer may not have been sent yet, so it is never overwritten. */
    private void save(String name, String extension, String text) {
        Path folder = requireNonNull(options.acknowledgments());
        String stem = name.substring(Math.max(0, name.length() - 200));
        Path path = folder.resolve(stem + extension);
        for (int copy = 2; Files.exists(path); copy++) {
            path = folder.resolve(stem + "-" + copy + extension);
        }
        try {
            DurableFiles.replace(path, text.getBytes(UTF_8));
        } catch (IOException e) {
            throw XixException.of(ErrorCode.WRITE_FAILED, "write the acknowledgment " + path, e);
        }
    }
}
