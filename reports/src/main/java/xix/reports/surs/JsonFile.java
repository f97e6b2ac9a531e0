package xix.reports.surs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.catalogue.TextFile;

/** The record that a run or a sample keeps of itself. */
public final class JsonFile {
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(SerializationFeature.INDENT_OUTPUT)
            .build();

    private JsonFile() {}

    public static void write(Path file, Record record) throws IOException {
        Files.writeString(file, JSON.writeValueAsString(record) + "\n");
    }

    public static <R extends Record> R read(Path file, Class<R> type, ErrorCode code) {
        try {
            return JSON.readValue(TextFile.read(file, code), type);
        } catch (JsonProcessingException e) {
            throw new XixException(code, file + " is not as XIX wrote it. Restore it from a copy.", e);
        }
    }
}
