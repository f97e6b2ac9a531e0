package xix.etl.load;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Runs independent Spark jobs side by side, since each spends much of its time planning on one core. */
final class Together {
    private static final int THREADS = 3;

    private Together() {}

    static void run(List<Runnable> jobs) {
        results(jobs.stream()
                .<Supplier<Boolean>>map(job -> () -> {
                    job.run();
                    return true;
                })
                .toList());
    }

    /** Returns or fails only when every job has ended, so that none writes after the lock is released. */
    static <T> List<T> results(List<Supplier<T>> jobs) {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<CompletableFuture<T>> running = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(job, threads))
                    .toList();
            CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new))
                    .join();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
