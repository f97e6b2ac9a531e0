package xix.reports.surs.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import xix.model.ErrorCode;
import xix.model.XixException;
import xix.reports.catalogue.Keys;

/**
 * A rule's file: a sentence, its keys as YAML in comments, a blank line, and SQL.
 *
 * @param needs what must be loaded for it to run
 */
record Rule(
        String id,
        String place,
        String test,
        Kind kind,
        Finds finds,
        List<String> needs,
        Map<String, String> parameters,
        boolean isOff,
        String sql) {
    private static final String COMMENT = "--";

    enum Kind {
        OVERPAYMENT,
        LEAD
    }

    enum Finds {
        LINES,
        CAPITATION,
        PROVIDERS,
        MEMBERS,
        OUTLIERS
    }

    static Rule parse(String id, String place, String text) {
        List<String> header = text.lines()
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.replaceFirst("^-- ?", ""))
                .toList();
        // The sentence gives way to a blank line, so that a mistake's line number is the file's.
        Keys keys = Keys.parse(
                ErrorCode.BAD_RULE,
                place,
                header.stream().skip(1).collect(Collectors.joining("\n", "\n", "")),
                "a comment that says what it finds, and under it \"-- kind:\" and \"-- finds:\"");
        keys.allowOnly(List.of("kind", "finds", "needs", "parameters", "switched_off"));
        Finds finds = keys.choice("finds", Finds.class, null);
        List<String> needs = new ArrayList<>(finds == Finds.CAPITATION ? List.of() : List.of("claims"));
        for (String need : keys.texts("needs")) {
            if (!Loaded.LACKING.containsKey(need)) {
                throw keys.wrong(
                        "needs",
                        "\"" + need + "\" is not allowed. Use any of: " + String.join(", ", Loaded.LACKING.keySet())
                                + ".");
            }
            needs.add(need);
        }
        return new Rule(
                id,
                place,
                header.get(0),
                keys.choice("kind", Kind.class, null),
                finds,
                needs,
                parameters(keys.mapping("parameters")),
                keys.flag("switched_off"),
                text.strip().replaceFirst(";$", ""));
    }

    String parameter(String name) {
        String value = parameters.get(name);
        if (value == null) {
            throw new XixException(ErrorCode.BAD_REPORT, "It needs the parameter " + name + ". Add it to parameters.");
        }
        return value;
    }

    private static Map<String, String> parameters(Keys keys) {
        Map<String, String> values = new LinkedHashMap<>();
        keys.names()
                .forEach(name -> values.put(
                        name,
                        keys.node().path(name).isNumber()
                                ? keys.node().path(name).asText()
                                : keys.text(name)));
        return values;
    }
}
