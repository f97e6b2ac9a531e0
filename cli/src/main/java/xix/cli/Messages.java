package xix.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes messages that may quote users' text, such as a file's name, without letting it control the terminal. */
final class Messages {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Messages() {}

    static void print(PrintWriter err, String message) {
        err.println(CONTROL.matcher(message).replaceAll(" "));
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
