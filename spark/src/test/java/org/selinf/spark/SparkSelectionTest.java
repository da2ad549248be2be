package org.selinf.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.selinf.spark.Patients.options;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.selinf.engine.RandomizedSelection;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.options.Covariance;
import org.selinf.engine.options.Defaults;
import org.selinf.engine.options.Family;
import org.selinf.engine.options.MissingValues;
import org.selinf.engine.options.SelectionOptions;
import org.selinf.engine.options.Selector;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;

class SparkSelectionTest {
    private static final Patients PATIENTS = Patients.of(900);
    private static final Execution EXECUTION = Execution.withDefaults();

    @AfterEach
    void nothingStaysStored() {
        assertThat(LocalSpark.CONTEXT.getPersistentRDDs()).isEmpty();
    }

    static List<Arguments> analyses() {
        SelectionOptions pressure = options("pressure");
        SelectionOptions gaps = options("pressure", "lab", "diet");
        SelectionOptions visits = options("visits").withFamily(Family.POISSON).withExposure("years");
        return List.of(
                arguments("one partition", pressure, 1),
                arguments("two levels of merging", pressure, TreeFold.BRANCHES + 3),
                arguments("defaults 1", pressure.withDefaults(Defaults.ONE), 3),
                arguments(
                        "weights and sandwich", pressure.withWeights("weight").withCovariance(Covariance.SANDWICH), 4),
                arguments("clusters", pressure.withCluster("ward"), 5),
                arguments("clusters, bootstrap", pressure.withCluster("ward").withCovariance(Covariance.BOOTSTRAP), 2),
                arguments("dropped cells", gaps.withMissingValues(MissingValues.DROP), 3),
                arguments("imputed cells", gaps.withMissingValues(MissingValues.IMPUTE), 4),
                arguments("stepwise", pressure.withSelector(Selector.STEPWISE).withAlways(List.of("dose")), 2),
                arguments("logistic", options("outcome").withWeights("weight").withCluster("ward"), 3),
                arguments("logistic, defaults 1", options("outcome").withDefaults(Defaults.ONE), 2),
                arguments("Poisson", visits.withCovariance(Covariance.SANDWICH), 3));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("analyses")
    void agreesWithOneMachine(String name, SelectionOptions options, int partitions) {
        assertAgrees(PATIENTS.dataset(partitions), options);
    }

    private static void assertAgrees(Dataset<Row> data, SelectionOptions options) {
        SelectionModel alone = RandomizedSelection.select(PATIENTS.table(), options, EXECUTION);
        SelectionModel split = SparkSelection.select(data, options, EXECUTION);
        assertThat(Agreement.variables(split)).isNotEmpty().isEqualTo(Agreement.variables(alone));
        assertThat(Agreement.gap(alone, split)).isLessThan(Agreement.TOLERANCE);
        assertThat(split.summary().warnings()).isEqualTo(alone.summary().warnings());
        assertThat(split.summary().data())
                .usingRecursiveComparison()
                .ignoringFields("fingerprint")
                .isEqualTo(alone.summary().data());
    }

    @Test
    void emptyPartitionsChangeNothing() {
        Dataset<Row> none = new Patients(List.of()).dataset(2);
        assertAgrees(none.union(PATIENTS.dataset(2)).union(none), options("pressure"));
    }

    @Test
    void aSortFixesTheOrder() {
        Dataset<Row> shuffled = PATIENTS.dataset(2)
                .withColumn("key", functions.monotonically_increasing_id())
                .repartition(5);
        assertAgrees(shuffled.orderBy("key").drop("key"), options("pressure"));
    }

    @Test
    void longsThatOneDoubleWouldHoldAreDifferentClusters() {
        Dataset<Row> data =
                PATIENTS.dataset(1).withColumn("ward", functions.col("ward").plus(1L << 60));
        SelectionModel model = SparkSelection.select(data, options("pressure").withCluster("WARD"), EXECUTION);
        assertThat(model.summary().data().clusters()).isEqualTo(60);
    }

    @Test
    void whatReachesTheDriverDoesNotGrowWithTheRows() throws TimeoutException {
        long few = bytesToDriver(100_000);
        assertThat(few).isPositive();
        // The hashes that find repeated rows are a random sample, whose size varies a little.
        assertThat((bytesToDriver(500_000) - few) / 400_000.0)
                .as("bytes for each further row")
                .isLessThan(0.25);
    }

    private static long bytesToDriver(int rows) throws TimeoutException {
        Dataset<Row> data = LocalSpark.SESSION
                .range(0, rows, 1, 2)
                .selectExpr("randn(1) a", "randn(100) b", "concat('s', id % 3) site", "randn(1) + randn(200) y");
        AtomicLong bytes = new AtomicLong();
        SparkListener listener = new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                bytes.addAndGet(task.taskMetrics().resultSize());
            }
        };
        LocalSpark.CONTEXT.sc().listenerBus().waitUntilEmpty();
        LocalSpark.CONTEXT.sc().addSparkListener(listener);
        SparkSelection.select(
                data,
                SelectionOptions.forResponse("y").withDefaults(Defaults.TWO).withCovariance(Covariance.SANDWICH),
                EXECUTION);
        LocalSpark.CONTEXT.sc().listenerBus().waitUntilEmpty();
        LocalSpark.CONTEXT.sc().removeSparkListener(listener);
        return bytes.get();
    }

    @Test
    void refusesByNameWhatCannotBeDistributed() {
        SelectionOptions cox = options("years").withFamily(Family.COX).withStatus("outcome");
        assertThatThrownBy(() -> SparkSelection.select(PATIENTS.dataset(2), cox, EXECUTION))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cox family");
        SelectionOptions bootstrap = options("pressure").withCovariance(Covariance.BOOTSTRAP);
        assertThatThrownBy(() -> SparkSelection.select(PATIENTS.dataset(2), bootstrap, EXECUTION))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bootstrap");
    }

    static List<Arguments> faults() {
        Patients infinite =
                PATIENTS.with(500, "age", Double.POSITIVE_INFINITY).with(800, "dose", Double.NEGATIVE_INFINITY);
        return List.of(
                arguments("row 501", infinite, options("pressure")),
                arguments("'lab'", PATIENTS, options("pressure", "lab")),
                arguments("rows", new Patients(List.of()), options("pressure")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void failsAsOneMachineDoes(String words, Patients patients, SelectionOptions options) {
        Throwable alone = catchThrowable(() -> RandomizedSelection.select(patients.table(), options, EXECUTION));
        assertThatThrownBy(() -> SparkSelection.select(patients.dataset(4), options, EXECUTION))
                .hasSameClassAs(alone)
                .hasMessage(alone.getMessage())
                .hasMessageContaining(words);
    }
}
