package org.selinf.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.selinf.cli.InProcess;
import org.selinf.engine.SelectionModel;

/** How a run of the job, or of the command line, ended. */
record Job(int code, String out, String err) {
    private static final String SPLIT_BYTES = "spark.sql.files.maxPartitionBytes";

    /** Runs the job in the tests' session, with files split at this size. */
    static Job run(int splitBytes, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        LocalSpark.SESSION.conf().set(SPLIT_BYTES, splitBytes);
        try {
            int code = SelectionJob.run(out, err, words(arguments).toArray(String[]::new));
            assertThat(LocalSpark.CONTEXT.getPersistentRDDs()).isEmpty();
            return new Job(code, out.toString(UTF_8), err.toString(UTF_8));
        } finally {
            LocalSpark.SESSION.conf().unset(SPLIT_BYTES);
        }
    }

    /** Runs the command line. */
    static Job selinf(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = InProcess.run(out, err, words(arguments).toArray(String[]::new));
        return new Job(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A list stands for its members. */
    static List<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
                .map(Object::toString)
                .toList();
    }

    static SelectionModel model(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SelectionModel.read(in);
        }
    }

    Job succeeded() {
        assertThat(code).as(err).isZero();
        return this;
    }

    /** What it said on refusing its input. */
    String refusal() {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err;
    }
}
