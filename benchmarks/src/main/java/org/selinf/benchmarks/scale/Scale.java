package org.selinf.benchmarks.scale;

import java.util.Locale;
import java.util.concurrent.atomic.LongAccumulator;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectiveInference;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.InferenceOptions;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.result.InferenceResult;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.Monitor;

/**
 * Times one whole analysis of a generated table in a cold JVM.
 * Arguments: {@code ROWS COLUMNS gaussian|logistic [LAMBDA_FACTOR]}.
 */
public final class Scale {
    private Scale() {}

    public static void main(String[] arguments) {
        GeneratedRows table = new GeneratedRows(
                Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), arguments[2].equals("logistic"));
        Patience patience = new Patience();
        Execution execution = Execution.withDefaults().withMonitor(patience);
        long start = System.nanoTime();
        SelectionModel model = RandomizedSelection.select(
                table,
                SelectionOptions.forResponse("y")
                        .withDefaults("1".equals(System.getenv("DEFAULTS")) ? Defaults.ONE : Defaults.TWO)
                        .withLambdaFactor(arguments.length > 3 ? Double.parseDouble(arguments[3]) : 1),
                execution);
        long selected = System.nanoTime();
        InferenceResult result = SelectiveInference.infer(model, InferenceOptions.withDefaults(), execution);
        System.out.printf(
                Locale.ROOT,
                "%s: heap %d MB, %d reads, %d selected, selection %.1f s, inference %.1f s, cancel within %.2f s %s%n",
                String.join(" ", arguments),
                execution.memory() >> 20,
                table.passes(),
                result.variables().size(),
                (selected - start) / 1e9,
                (System.nanoTime() - selected) / 1e9,
                patience.longest.get() / 1e9,
                result.warnings());
    }

    /** Records the longest that any thread went without looking for cancellation. */
    private static final class Patience implements Monitor {
        private final ThreadLocal<long[]> last = ThreadLocal.withInitial(() -> new long[] {System.nanoTime()});
        private final LongAccumulator longest = new LongAccumulator(Math::max, 0);

        @Override
        public boolean isCancelled() {
            long now = System.nanoTime();
            longest.accumulate(now - last.get()[0]);
            last.get()[0] = now;
            return false;
        }
    }
}
