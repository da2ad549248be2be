package org.selinf.it.workflows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.selinf.it.harness.Project;

/** The example workflows, which the checkout holds as {@code .knwf} files for users to import. */
enum Example {
    FIRST_ANALYSIS(ExampleWorkflows::firstAnalysis),
    PURE_NOISE(ExampleWorkflows::pureNoise),
    SURVIVAL(ExampleWorkflows::survival),
    TRAIN_PREDICT_SCORE(ExampleWorkflows::trainPredictScore),
    BATCH_RUN(ExampleWorkflows::batchRun);

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 12, 20, 0, 0);

    private final Supplier<Workflow> definition;

    Example(Supplier<Workflow> definition) {
        this.definition = definition;
    }

    Path file() {
        return Project.path("examples/knime/" + folderName() + ".knwf");
    }

    /** The content of the file: a zip with the workflow's folder in it. */
    byte[] archive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file :
                    WorkflowFormat.files(definition.get()).entrySet()) {
                ZipEntry entry = new ZipEntry(folderName() + "/" + file.getKey());
                entry.setTimeLocal(FIXED_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private String folderName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
