package xix.sample.exchange;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Sorts postings through temporary files. The generator works member by member, while trading partners' files go day by
 * day and provider by provider. Postings that tie keep the order in which they were added.
 */
public final class Spool {
    private static final int CHARACTERS_IN_MEMORY = 2_000_000;
    private static final int MOST_OPEN_FILES = 200;

    private final Path scratch;
    private final int capacity;
    private final List<Posting> waiting = new ArrayList<>();
    private final List<Path> runs = new ArrayList<>();
    private int characters;

    public interface Receiver<T> {
        void accept(T item) throws IOException;
    }

    /** The caller removes the scratch folder, with anything that a failure leaves in it. */
    public Spool(Path scratch) {
        this(scratch, CHARACTERS_IN_MEMORY);
    }

    Spool(Path scratch, int capacity) {
        this.scratch = scratch;
        this.capacity = capacity;
    }

    public void add(Posting posting) {
        waiting.add(posting);
        characters += posting.text().length();
        if (characters >= capacity) {
            try {
                spill();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Hands over, in order, each group of postings with the same day, partner and party. */
    public void drain(Receiver<List<Posting>> groups) throws IOException {
        spill();
        List<Posting> group = new ArrayList<>();
        merge(posting -> {
            if (!group.isEmpty() && Posting.ORDER.compare(group.get(0), posting) != 0) {
                groups.accept(List.copyOf(group));
                group.clear();
            }
            group.add(posting);
        });
        if (!group.isEmpty()) {
            groups.accept(group);
        }
    }

    private void spill() throws IOException {
        waiting.sort(Posting.ORDER);
        Path run = Files.createTempFile(scratch, "run", null);
        try (DataOutputStream output = open(run)) {
            for (Posting posting : waiting) {
                SortedRun.write(posting, output);
            }
            SortedRun.end(output);
        }
        runs.add(run);
        waiting.clear();
        characters = 0;
        if (runs.size() == MOST_OPEN_FILES) {
            combineRuns();
        }
    }

    private void combineRuns() throws IOException {
        Path combined = Files.createTempFile(scratch, "run", null);
        try (DataOutputStream output = open(combined)) {
            merge(posting -> SortedRun.write(posting, output));
            SortedRun.end(output);
        }
        runs.add(combined);
    }

    private void merge(Receiver<Posting> receiver) throws IOException {
        List<SortedRun> open = new ArrayList<>();
        Queue<Integer> next = new PriorityQueue<>(
                Comparator.comparing((Integer run) -> open.get(run).head(), Posting.ORDER)
                        .thenComparing(Comparator.naturalOrder()));
        try {
            for (int run = 0; run < runs.size(); run++) {
                open.add(new SortedRun(runs.get(run)));
                if (open.get(run).advance()) {
                    next.add(run);
                }
            }
            while (!next.isEmpty()) {
                int run = next.remove();
                receiver.accept(open.get(run).head());
                if (open.get(run).advance()) {
                    next.add(run);
                }
            }
        } finally {
            for (SortedRun run : open) {
                run.close();
            }
        }
        for (Path run : runs) {
            Files.delete(run);
        }
        runs.clear();
    }

    private static DataOutputStream open(Path run) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(run)));
    }
}
