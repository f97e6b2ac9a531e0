package xix.etl.x12.set;

import java.io.Serializable;
import java.util.List;

/** The ISA and GS around a transaction set, each as its tag and then its elements; empty if the file lacks it. */
public record Headers(List<String> interchange, List<String> group) implements Serializable {
    public String isa(int element) {
        return element < interchange.size() ? interchange.get(element) : "";
    }

    public String gs(int element) {
        return element < group.size() ? group.get(element) : "";
    }
}
