package xix.sample.provider;

import java.util.List;
import xix.sample.parameter.Parameters;

/** A way of billing conspicuously: a row of schemes.csv. */
record Scheme(String name, String peerGroup, int count, int floor, Practice practice) {
    static List<Scheme> all() {
        return Parameters.read(
                Scheme.class,
                "schemes.csv",
                row -> new Scheme(
                        row.text("scheme"),
                        row.text("peer_group"),
                        row.integer("count"),
                        row.integer("floor"),
                        new Practice(
                                row.number("level"),
                                row.number("extras"),
                                row.number("units"),
                                row.number("visits"),
                                row.number("weekends"),
                                row.number("repeats"),
                                row.number("surge"))));
    }
}
