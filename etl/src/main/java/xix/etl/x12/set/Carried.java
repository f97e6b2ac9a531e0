package xix.etl.x12.set;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import xix.etl.x12.profile.Place;
import xix.etl.x12.segment.Segment;

/** Watches for a value at the places that the profile names. */
final class Carried {
    private final List<Place> places;
    private final @Nullable String[] values;

    Carried(List<Place> places, Headers headers) {
        this.places = places;
        this.values = new String[places.size()];
        for (int i = 0; i < values.length; i++) {
            Place place = places.get(i);
            if (place.loop().isEmpty()) {
                String value = place.tag().equals("GS") ? headers.gs(place.element()) : headers.isa(place.element());
                values[i] = value.isEmpty() ? null : value;
            }
        }
    }

    void offer(String loop, Segment segment) {
        for (int i = 0; i < values.length; i++) {
            Place place = places.get(i);
            if (values[i] == null
                    && place.tag().equals(segment.tag())
                    && place.loop().equals(loop)
                    && (place.qualifier().isEmpty() || segment.is(1, place.qualifier()))) {
                values[i] = segment.text(place.element());
            }
        }
    }

    /** Drops what was seen in loops that have ended. */
    void forget(String... loops) {
        for (int i = 0; i < values.length; i++) {
            if (Arrays.asList(loops).contains(places.get(i).loop())) {
                values[i] = null;
            }
        }
    }

    @Nullable
    String value() {
        for (String value : values) {
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
