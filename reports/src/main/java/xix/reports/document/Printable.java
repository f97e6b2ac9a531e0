package xix.reports.document;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal or reordering a line. */
public final class Printable {
    private static final Pattern BREAK = Pattern.compile("\\R|\\t");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private Printable() {}

    /** The text on one line, with a visible mark in place of each control character. */
    public static String line(String text) {
        return CONTROL.matcher(BREAK.matcher(text).replaceAll(" ")).replaceAll("\uFFFD");
    }

    public static String lines(String text) {
        return text.lines().map(Printable::line).collect(joining("\n"));
    }
}
