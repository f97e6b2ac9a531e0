package xix.etl.mapping;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import xix.etl.file.InputFile;
import xix.etl.grid.GridRow;
import xix.etl.intake.Arrival;
import xix.etl.intake.Kind;
import xix.etl.intake.Reading;
import xix.etl.intake.RowReader;
import xix.model.intake.RejectedRecord;
import xix.model.intake.Source;

/** Reference rows written in a mapping file, read as if they were a file of their own. */
record DefaultRows<R>(Kind<R> kind, InputFile file, List<GridRow> rows) implements Reading<R> {
    static <R> DefaultRows<R> of(Kind<R> kind, YamlNode node) {
        List<String> columns = kind.shape().columnNames();
        List<GridRow> rows = new ArrayList<>();
        for (YamlNode row : node.items()) {
            Map<String, YamlNode> given = row.entries("column of " + kind.name() + " named", columns);
            rows.add(GridRow.of(
                    row.line(),
                    columns.stream()
                            .map(column ->
                                    given.containsKey(column) ? row.get(column).text() : "")
                            .toList()));
        }
        return new DefaultRows<>(
                kind, new InputFile(node.file(), node.file(), URI.create("mapping:defaults"), 0), rows);
    }

    @Override
    public String signature() {
        return kind.name();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public Stream<Arrival<R>> open(String fileId) {
        RowReader<R> reader = RowReader.of(kind);
        return rows.stream()
                .map(row -> reader.read(
                        row::cell,
                        new Source(file.name(), row.line(), fileId),
                        Arrival.Origin.DEFAULT,
                        null,
                        () -> RejectedRecord.contentOf(kind.shape().columnNames(), row.cells())));
    }
}
