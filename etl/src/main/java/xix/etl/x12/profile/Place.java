package xix.etl.x12.profile;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import xix.etl.mapping.YamlNode;

/**
 * Where in a transaction set a value is carried.
 *
 * @param loop empty for an element of the envelope
 * @param qualifier what the segment's first element must be; empty if anything will do
 */
public record Place(String loop, String tag, String qualifier, int element) implements Serializable {
    private static final Pattern FORM =
            Pattern.compile("(\\w+) (?:REF\\*([A-Z0-9]{2,3})|([A-Z][A-Z0-9]{1,2})(0[1-9]|[1-9]\\d))");
    private static final Pattern OF_ENVELOPE = Pattern.compile("(ISA|GS)(0[1-9]|1[0-5])");

    /** @param loops those in which the reader looks for this value */
    static Place parse(YamlNode node, List<String> loops) {
        Matcher envelope = OF_ENVELOPE.matcher(node.text());
        if (envelope.matches()) {
            return new Place("", envelope.group(1), "", Integer.parseInt(envelope.group(2)));
        }
        Matcher place = FORM.matcher(node.text());
        if (!place.matches() || !loops.contains(place.group(1))) {
            throw node.error("\"" + node.text() + "\" is no place for this value. Give one of the loops "
                    + String.join(", ", loops) + " and an element, as in \"" + loops.get(0) + " REF*17\" or \""
                    + loops.get(0) + " NM109\", or else \"GS03\".");
        }
        return place.group(2) != null
                ? new Place(place.group(1), "REF", place.group(2), 2)
                : new Place(place.group(1), place.group(3), "", Integer.parseInt(place.group(4)));
    }
}
