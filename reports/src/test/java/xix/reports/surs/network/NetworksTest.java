package xix.reports.surs.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import xix.reports.Books;
import xix.reports.Scene;

class NetworksTest {
    @TempDir
    Path folder;

    @Test
    void aRingStandsOutAndTheLargestProvidersDoNot() {
        Random random = new Random(4);
        StringBuilder scene = new StringBuilder(
                "provider*12 provider_id=D# provider_type=physician\nprovider*12 provider_id=L# provider_type=laboratory\n");
        for (int member = 0; member < 600; member++) {
            for (String kind : List.of("D", "L")) {
                int provider = member < 30 ? 12 : random.nextBoolean() ? 1 : 2 + random.nextInt(10);
                scene.append(
                        "line %s%d member_id=M%2$d billing_provider_id=%1$s%d\n".formatted(kind, member, provider));
            }
        }

        assertThat(Books.lines(
                        Books.run(Scene.in(folder, scene.toString()), "surs-networks", "2025", Map.of()),
                        "network,link,provider_id,other_provider_id,shared_members,percent_of_smaller"))
                .containsExactly("1,members,D12,L12,30,100");
    }

    @Test
    void aClassHoldsEachPairOnce() {
        Networks.Node a = new Networks.Node("billing", "A", null, "dentist", "North", 2);
        Networks.Node b = new Networks.Node("billing", "B", null, "dentist", "North", 3);
        Networks.Node c = new Networks.Node("billing", "C", null, "dentist", "South", 5);
        Networks.Node d = new Networks.Node("billing", "D", null, "pharmacy", "South", 7);
        Potential potential = new Potential(List.of(a, b, c, d));

        assertThat(List.of(
                        potential.ofClass(a, b),
                        potential.ofClass(a, c),
                        potential.ofClass(a, d),
                        potential.ofClass(c, d)))
                .containsExactly(6.0, 25.0, 35.0, 35.0);
    }
}
