package xix.etl.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.etl.Inbound;
import xix.etl.file.Inbox;
import xix.etl.grid.GridRow;
import xix.etl.mapping.Mapping;
import xix.etl.value.LostValue;

class ParquetTableTest {
    private static final MessageType SCHEMA = MessageTypeParser.parseMessageType("""
            message row {
              required double id; required int32 day (DATE); required int64 moment (TIMESTAMP(MICROS,true));
              required int64 amount (DECIMAL(18,2)); required float small; required float large; required boolean flag;
              optional binary absent (STRING);
              optional group codes (LIST) { repeated group list { optional binary element (STRING); } }
            }""");

    @Test
    void typedValuesBecomeExactText(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("export");
        Group row = new SimpleGroup(SCHEMA)
                .append("id", 2500700000120.0)
                .append("day", 20_089)
                .append("moment", -1L)
                .append("amount", -123_456L)
                .append("small", 80.1f)
                .append("large", 200_000f)
                .append("flag", true);
        Group codes = row.addGroup("codes");
        codes.addGroup("list").append("element", "M5450");
        codes.addGroup("list").append("element", "E119");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(path))
                .withType(SCHEMA)
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .build()) {
            writer.write(row);
        }

        try (Stream<GridRow> rows =
                new ParquetTable(Inbox.list(List.of(path), null).get(0).file()).rows()) {
            assertThat(rows.toList().get(1).cells())
                    .containsExactly(
                            "2500700000120",
                            "2025-01-01",
                            "1969-12-31",
                            "-1234.56",
                            "80.1",
                            LostValue.INEXACT,
                            "true",
                            "",
                            "M5450 E119");
        }
        Path cut = new Inbound(folder).write("cut", Arrays.copyOf(Files.readAllBytes(path), 200));
        assertThatThrownBy(() -> Inbound.survey(cut, Mapping.NONE)).hasMessageContaining("damaged or cut off");
    }
}
