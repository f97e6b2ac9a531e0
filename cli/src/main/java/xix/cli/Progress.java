package xix.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells of each step with the time so far, and shows that a long step is still alive. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final int SECONDS_BETWEEN_SIGNS_OF_LIFE = 20;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private @Nullable Future<?> signsOfLife;

    Progress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void accept(String step) {
        print(step);
        if (signsOfLife != null) {
            signsOfLife.cancel(false);
        }
        signsOfLife = timer.scheduleAtFixedRate(
                () -> print("  still working"),
                SECONDS_BETWEEN_SIGNS_OF_LIFE,
                SECONDS_BETWEEN_SIGNS_OF_LIFE,
                TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    private void print(String text) {
        err.printf(Locale.ROOT, "%4d s  %s%n", TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), text);
    }
}
