package org.selinf.spark.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/**
 * What one submitted job did.
 *
 * @param stored the bytes of each copy of a partition's packs
 * @param ended the ids of the processes that were ended meanwhile
 */
record Run(double seconds, List<Pass> passes, Map<String, Long> stored, List<Long> ended) {
    /** The bytes are those that executors sent each other, and those that reached the driver. */
    record Pass(long millis, List<Long> tasks, long merged, long returned) {
        long taskMillis() {
            return tasks.stream().mapToLong(Long::longValue).sum();
        }

        /** As if every task took the median time: the first ones also load and compile the code. */
        long warmMillis() {
            return tasks.size() * tasks.stream().sorted().toList().get(tasks.size() / 2);
        }
    }

    /** If {@code disturbed}, a worker is ended as soon as a task of the second pass is done. */
    static Run of(Cluster cluster, String name, List<String> flags, boolean disturbed)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        List<Pass> passes = new ArrayList<>();
        Map<String, Long> stored = new HashMap<>();
        List<Long> tasks = new ArrayList<>();
        List<Long> ended = new ArrayList<>();
        Process job = cluster.submit(name, flags);
        try (BufferedReader out = job.inputReader()) {
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                String[] words = line.split(" ");
                if (line.startsWith(PassLog.MARK + "pass")) {
                    passes.add(new Pass(
                            Long.parseLong(words[2]),
                            List.copyOf(tasks),
                            Long.parseLong(words[3]),
                            Long.parseLong(words[4])));
                    tasks.clear();
                } else if (line.startsWith(PassLog.MARK + "stored")) {
                    stored.put(words[2], Long.parseLong(words[3]));
                } else if (line.startsWith(PassLog.MARK + "task")) {
                    tasks.add(Long.parseLong(words[2]));
                    if (disturbed && passes.size() == 1 && ended.isEmpty()) {
                        ended.addAll(cluster.endWorker());
                    }
                }
            }
        }
        if (job.waitFor() != 0) {
            throw new IllegalStateException("The job failed:\n" + cluster.log(name));
        }
        return new Run((System.nanoTime() - start) / 1e9, passes, stored, ended);
    }

    double total(ToLongFunction<Pass> figure) {
        return passes.stream().mapToLong(figure).sum();
    }

    double storedBytes() {
        return stored.values().stream().mapToLong(Long::longValue).sum();
    }

    long partitions() {
        return stored.keySet().stream()
                .map(copy -> copy.split("@")[0])
                .distinct()
                .count();
    }
}
