package xix.etl.mapping;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import xix.etl.fixed.FixedField;
import xix.etl.fixed.FixedLayout;

/** Reads the {@code fixed_width} part of a mapping's file. */
final class FixedLayoutParser {
    private static final int LONGEST_RECORD = 999_999;
    private static final Pattern POSITIONS = Pattern.compile("([1-9]\\d{0,5})(?: *- *(\\d{1,6}))?");
    private static final List<String> SIGNS = List.of("separate", "overpunch", "leading_overpunch", "packed");

    private final YamlNode node;
    private final int recordLength;

    FixedLayoutParser(YamlNode node) {
        this.node = node.allowing("file_name", "encoding", "record_length", "record_type", "fields", "trailer");
        this.recordLength = node.find("record_length")
                .map(length -> length.integer(1, LONGEST_RECORD))
                .orElse(0);
    }

    FixedLayout layout() {
        FixedLayout.RecordTypes types =
                node.find("record_type").map(this::types).orElse(null);
        Set<String> others = types == null ? Set.of() : types.others();
        Map<String, FixedField> fields = new LinkedHashMap<>();
        node.get("fields").entries().forEach((name, field) -> fields.put(name, field(name, field, null, others)));
        return new FixedLayout(
                node.find("file_name").map(ExpressionParser::pattern).orElse(null),
                node.find("encoding").map(FixedLayoutParser::encoding).orElse(null),
                recordLength,
                types,
                List.copyOf(fields.values()),
                node.find("trailer")
                        .map(trailer -> trailer(trailer, fields, others))
                        .orElse(null));
    }

    private FixedLayout.RecordTypes types(YamlNode types) {
        types.allowing("at", "data", "others");
        return new FixedLayout.RecordTypes(
                field("record_type", types.get("at"), null, Set.of()),
                texts(types.get("data").items()),
                texts(types.itemsOf("others")));
    }

    private FixedLayout.Trailer trailer(YamlNode trailer, Map<String, FixedField> fields, Set<String> others) {
        trailer.allowing("type", "count", "counts", "total", "total_of");
        Optional<YamlNode> total = trailer.find("total");
        FixedField summed =
                total.isEmpty() ? null : fields.get(trailer.get("total_of").oneOf("field", fields.keySet()));
        return new FixedLayout.Trailer(
                trailer.get("type").oneOf("record type among the others named", others),
                trailer.find("count")
                        .map(count -> field("count", count, 0, Set.of()))
                        .orElse(null),
                trailer.find("counts")
                        .filter(counts ->
                                counts.oneOf("choice", List.of("data", "all")).equals("all"))
                        .isPresent(),
                total.map(given -> field("total", given, 0, Set.of())).orElse(null),
                summed);
    }

    private FixedField field(String name, YamlNode field, @Nullable Integer usualDecimals, Set<String> others) {
        Map<String, YamlNode> keys = field.isText()
                ? Map.of()
                : field.allowing("at", "decimals", "sign", "from").entries();
        YamlNode at = field.isText() ? field : field.get("at");
        Matcher positions = POSITIONS.matcher(at.text());
        int first = positions.matches() ? Integer.parseInt(positions.group(1)) : 0;
        int last = first > 0 && positions.group(2) != null ? Integer.parseInt(positions.group(2)) : first;
        if (first == 0 || last < first || (recordLength > 0 && last > recordLength)) {
            throw at.error(
                    "these are no positions within a record. Give the first and the last, counted from 1, as in 14-22.");
        }
        FixedField.Sign sign = keys.containsKey("sign")
                ? FixedField.Sign.valueOf(field.get("sign").oneOf("sign", SIGNS).toUpperCase(Locale.ROOT))
                : FixedField.Sign.SEPARATE;
        if (sign == FixedField.Sign.PACKED && recordLength == 0) {
            throw field.error("a packed number needs records of one length. Add record_length.");
        }
        Integer decimals = usualDecimals;
        if (keys.containsKey("decimals") || keys.containsKey("sign")) {
            decimals = field.get("decimals").integer(0, 18);
        }
        String holder =
                keys.containsKey("from") ? field.get("from").oneOf("record type among the others named", others) : "";
        return new FixedField(name, first, last, decimals, sign, holder);
    }

    private static String encoding(YamlNode node) {
        try {
            Charset charset = Charset.forName(node.text().equalsIgnoreCase("ebcdic") ? "IBM037" : node.text());
            if (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1) {
                return charset.name();
            }
        } catch (IllegalArgumentException unknown) {
            throw node.error("there is no such encoding. Use ebcdic, or a code page such as IBM1047.");
        }
        throw node.error("only an encoding of one byte for each character belongs here. Leave it out for Unicode.");
    }

    private static Set<String> texts(List<YamlNode> items) {
        return items.stream().map(YamlNode::text).collect(Collectors.toUnmodifiableSet());
    }
}
