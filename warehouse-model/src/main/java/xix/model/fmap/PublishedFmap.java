package xix.model.fmap;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.model.period.Quarter;

/**
 * A state's year in a table of published rates. The table has fractions, and this has percents.
 *
 * @param listedEnhanced includes the temporary increases of January to March
 */
public record PublishedFmap(
        int fiscalYear,
        String state,
        @Nullable BigDecimal regular,
        @Nullable BigDecimal listedEnhanced) {
    private static final List<String> REQUIRED = List.of("fiscal_year", "state", "regular_fmap");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern FRACTION = Pattern.compile("0?\\.\\d{1,6}|1(\\.0*)?");

    public static List<PublishedFmap> read(Path file) {
        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
            return reader.stream().map(row -> of(file, row)).toList();
        } catch (IOException e) {
            throw XixException.of(ErrorCode.UNREADABLE_FILE, "read " + file, e);
        } catch (CsvParseException | UncheckedIOException e) {
            throw new XixException(
                    ErrorCode.UNREADABLE_FILE,
                    file + " cannot be read: " + e.getMessage() + ". Give a CSV file with a header.",
                    e);
        }
    }

    /** The enhanced FMAP that the formula gives, where the table lists another. */
    public Optional<BigDecimal> misfit() {
        if (regular == null || listedEnhanced == null) {
            return Optional.empty();
        }
        BigDecimal proposed =
                ProposedRates.ofQuarter(new Quarter(fiscalYear, 1), regular).enhancedFmap();
        return proposed.compareTo(listedEnhanced) == 0 ? Optional.empty() : Optional.of(proposed);
    }

    private static PublishedFmap of(Path file, NamedCsvRecord row) {
        for (String column : REQUIRED) {
            if (row.findField(column).isEmpty()) {
                throw wrong(file, row, column, "it is missing. Give the columns " + String.join(", ", REQUIRED) + ".");
            }
        }
        String year = row.getField("fiscal_year").strip();
        if (!YEAR.matcher(year).matches()) {
            throw wrong(file, row, "fiscal_year", "\"" + year + "\" is not a year. Write it like 2024.");
        }
        BigDecimal regular = percent(file, row, "regular_fmap");
        if (regular != null && !FmapFormula.isPossible(regular)) {
            throw wrong(
                    file, row, "regular_fmap", "it is not between 0.50 and 0.83. Give it without temporary increases.");
        }
        return new PublishedFmap(
                Integer.parseInt(year), row.getField("state").strip(), regular, percent(file, row, "efmap_as_listed"));
    }

    private static @Nullable BigDecimal percent(Path file, NamedCsvRecord row, String column) {
        String text = row.findField(column).orElse("").strip();
        if (text.isEmpty()) {
            return null;
        }
        if (!FRACTION.matcher(text).matches()) {
            throw wrong(file, row, column, "\"" + text + "\" is not a fraction. Write 53.82 percent as 0.5382.");
        }
        return new BigDecimal(text).movePointRight(2);
    }

    private static XixException wrong(Path file, NamedCsvRecord row, String column, String causeAndRemedy) {
        return new XixException(
                ErrorCode.UNREADABLE_FILE,
                file + " line " + row.getStartingLineNumber() + ", " + column + ": " + causeAndRemedy);
    }
}
