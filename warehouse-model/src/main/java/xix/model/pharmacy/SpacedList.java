package xix.model.pharmacy;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/** A list in one text column, as the warehouse's other lists of codes are, so that both query engines can show it. */
final class SpacedList {
    private SpacedList() {}

    static <T> String of(List<T> items, Function<T, String> text) {
        return items.stream()
                .map(text)
                .map(item -> item.isEmpty() ? "-" : item.replace(' ', '_'))
                .collect(joining(" "));
    }

    static List<String> items(String list) {
        return list.isEmpty() ? List.of() : List.of(list.split(" ", -1));
    }
}
