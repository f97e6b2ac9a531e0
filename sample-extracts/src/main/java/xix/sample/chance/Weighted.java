package xix.sample.chance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Items laid along the line from 0 to 1, in order, each as wide as its weight. */
public final class Weighted<T> {
    private final List<T> items;
    private final double[] ends;

    public Weighted(List<T> items, ToDoubleFunction<T> weight) {
        this.items = List.copyOf(items);
        this.ends = items.stream().mapToDouble(weight).toArray();
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
    }

    public T at(double fraction) {
        int found = Arrays.binarySearch(ends, fraction * ends[ends.length - 1]);
        return items.get(found < 0 ? -found - 1 : found);
    }

    public List<T> items() {
        return items;
    }
}
