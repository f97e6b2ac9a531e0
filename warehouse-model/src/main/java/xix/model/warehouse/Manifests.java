package xix.model.warehouse;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import xix.model.ErrorCode;
import xix.model.XixException;

/** Publications as JSON. */
final class Manifests {
    private static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(com.fasterxml.jackson.databind.cfg.JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Manifests() {}

    static byte[] write(Publication publication) throws IOException {
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(publication);
    }

    static Publication read(byte[] json, Path warehouse) throws IOException {
        JsonNode tree = JSON.readValue(json, JsonNode.class);
        int format = tree.path("format_version").asInt();
        if (format > Publication.FORMAT_VERSION) {
            throw new XixException(
                    ErrorCode.WAREHOUSE_TOO_NEW,
                    warehouse + " has format version " + format + ", and this XIX reads up to version "
                            + Publication.FORMAT_VERSION + ". Upgrade XIX to open it.");
        }
        return JSON.treeToValue(tree, Publication.class);
    }
}
