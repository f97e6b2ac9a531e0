package xix.sample.exchange;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * A piece of a file, waiting for its turn.
 *
 * @param partner the trading partner whose envelope it goes in
 * @param party the provider, plan or member that it is grouped under
 * @param cents what it adds to its group's payment
 */
public record Posting(LocalDate day, String partner, String party, long cents, String text) {
    static final Comparator<Posting> ORDER =
            Comparator.comparing(Posting::day).thenComparing(Posting::partner).thenComparing(Posting::party);
}
