package xix.sample.provider;

import java.util.List;
import xix.sample.parameter.Parameters;

/** A way of billing conspicuously: a row of schemes.csv. */
record Scheme(String name, String peerGroup, Practice practice) {
    static List<Scheme> all() {
        return Parameters.read(
                Scheme.class,
                "schemes.csv",
                row -> new Scheme(
                        row.text("scheme"),
                        row.text("peer_group"),
                        new Practice(row.number("level"), row.number("extras"), row.number("units"))));
    }
}
