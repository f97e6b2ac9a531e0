package xix.sample;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import xix.model.table.Column;
import xix.model.table.Shape;

/** The committed sample is written out row by row, so nothing else keeps its columns in step with the model. */
class CommittedSampleTest {
    @ParameterizedTest
    @CsvSource({
        "aid_categories, xix.model.member.AidCategory",
        "capitation, xix.model.claim.Capitation",
        "claims, xix.model.claim.AdjudicatedLine",
        "drug_unit_conversions, xix.model.rebate.UnitConversion",
        "eligibility, xix.model.member.Span",
        "labelers, xix.model.rebate.Labeler",
        "match_rates, xix.model.federal.MatchRate",
        "members, xix.model.member.MemberIdentity",
        "providers, xix.model.provider.Provider",
        "rebate_rates, xix.model.rebate.RebateRate",
        "service_categories, xix.model.category.ServiceCategory"
    })
    void eachFileHasKnownColumnsWithTheRequiredOnesFilled(String kind, Class<? extends Record> type)
            throws IOException {
        Shape<?> shape = Shape.of(type);
        List<String> required = shape.columns().stream()
                .filter(Column::required)
                .map(Column::name)
                .toList();

        try (CsvReader<NamedCsvRecord> reader =
                CsvReader.builder().ofNamedCsvRecord(Path.of("sample", kind + ".csv"))) {
            assertThat(reader.stream()).isNotEmpty().allSatisfy(row -> {
                assertThat(row.getHeader()).isSubsetOf(shape.columnNames());
                assertThat(required).noneMatch(column -> row.getField(column).isEmpty());
            });
        }
    }
}
