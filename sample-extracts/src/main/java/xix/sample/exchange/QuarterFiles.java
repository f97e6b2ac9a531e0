package xix.sample.exchange;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import xix.model.period.Quarter;

/** A file for each quarter, such as {@code dental-2025Q1.837}, written in order of date. */
public final class QuarterFiles implements Closeable {
    private final Path folder;
    private final String name;
    private final String extension;
    private Writer writer = Writer.nullWriter();
    private @Nullable Quarter quarter;

    public QuarterFiles(Path folder, String name, String extension) {
        this.folder = folder;
        this.name = name;
        this.extension = extension;
    }

    public void turnTo(LocalDate day) throws IOException {
        if (!Quarter.of(day).equals(quarter)) {
            writer.close();
            quarter = Quarter.of(day);
            writer = Files.newBufferedWriter(
                    folder.resolve(name + "-" + quarter + "." + extension), StandardOpenOption.CREATE_NEW);
        }
    }

    public void write(String text) throws IOException {
        writer.write(text);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }
}
