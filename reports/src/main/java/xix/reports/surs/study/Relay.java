package xix.reports.surs.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Hands caseloads to a second thread, in order, so that one is summed while the next is read. */
final class Relay {
    private static final int COUNTERPARTS_IN_BATCH = 5_000;

    private final Consumer<Caseload> action;
    private List<Caseload> batch = new ArrayList<>();
    private int counterparts;
    private CompletableFuture<?> running = CompletableFuture.completedFuture(null);

    Relay(Consumer<Caseload> action) {
        this.action = action;
    }

    void pass(Caseload caseload) {
        batch.add(caseload);
        counterparts += caseload.lines().size();
        if (counterparts >= COUNTERPARTS_IN_BATCH) {
            running.join();
            List<Caseload> full = batch;
            running = CompletableFuture.runAsync(() -> full.forEach(action));
            batch = new ArrayList<>();
            counterparts = 0;
        }
    }

    void finish() {
        running.join();
        batch.forEach(action);
    }
}
