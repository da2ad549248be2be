package org.selinf.engine.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.support.Work;

/**
 * Runs a {@link Pass} on the execution's threads. The blocks are cut into runs whose length depends on the design alone;
 * each run is summed by itself, and the sums are merged in order. So threads and memory change no bit of the result.
 */
final class ThreadedPass<S> {
    private static final int MOST_BLOCKS_IN_RUN = 16;
    private static final int CELLS_IN_RUN = 1 << 20;

    /** Of the memory, for the runs that are under way at once. */
    private static final double SHARE_OF_MEMORY = 0.1;

    private final Pass<S> pass;
    private final Work work;
    private final List<Block> waiting = new ArrayList<>();
    private int blocksInRun;
    private int runsAtOnce;
    private S total;

    private ThreadedPass(Pass<S> pass, Work work) {
        this.pass = pass;
        this.work = work;
    }

    static <S> S run(Pass<S> pass, Design.Blocks blocks, Work work) {
        if (pass.prefersOneRun()) {
            S sum = pass.start();
            blocks.forEach(work, block -> pass.add(sum, block, work));
            return sum;
        }
        ThreadedPass<S> runner = new ThreadedPass<>(pass, work);
        blocks.forEach(work, runner::accept);
        runner.flush();
        return runner.total;
    }

    private void accept(Block block) {
        if (blocksInRun == 0) {
            long cells = (long) block.rows() * block.x().length;
            blocksInRun = (int) Math.max(1, Math.min(MOST_BLOCKS_IN_RUN, CELLS_IN_RUN / cells));
            double bytes = pass.bytes() + (double) Double.BYTES * cells * blocksInRun;
            runsAtOnce = (int) Math.max(
                    1,
                    Math.min(
                            work.execution().threads(),
                            SHARE_OF_MEMORY * work.execution().memory() / bytes));
        }
        waiting.add(block);
        if (waiting.size() == blocksInRun * runsAtOnce) {
            flush();
        }
    }

    private void flush() {
        int runs = (waiting.size() + blocksInRun - 1) / blocksInRun;
        for (S sum : runs == 1 ? List.of(sum(0)) : work.quiet().map(runs, this::sum)) {
            if (total == null) {
                total = sum;
            } else {
                pass.merge(total, sum);
            }
        }
        waiting.clear();
    }

    private S sum(int run) {
        S sum = pass.start();
        for (Block block : waiting.subList(run * blocksInRun, Math.min(waiting.size(), (run + 1) * blocksInRun))) {
            work.check();
            pass.add(sum, block, work);
        }
        return sum;
    }
}
