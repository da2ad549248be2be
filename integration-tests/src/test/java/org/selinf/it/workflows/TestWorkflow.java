package org.selinf.it.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The generated test workflows. Each is built when it is first asked for, since that runs the command line. */
public enum TestWorkflow {
    LASSO(ReleasedWorkflows::lasso),
    STEPWISE(ReleasedWorkflows::stepwise),
    SCREENING(ReleasedWorkflows::screening),
    TWO_CLASSES(ReleasedWorkflows::twoClasses),
    COVERAGE_CHECK(ReleasedWorkflows::bothTruths),
    CHOSEN_VARIABLES(ReleasedWorkflows::chosenVariables),
    MISSING_VALUES(ReleasedWorkflows::missingValues),
    EMPTY_TABLE(ReleasedWorkflows::emptyTable),
    NOTHING_SELECTED(ReleasedWorkflows::nothingSelected),
    FLOW_VARIABLES(ReleasedWorkflows::flowVariables),
    GROUP_LOOP(ReleasedWorkflows::groupLoop),
    OLDER_SETTINGS(ReleasedWorkflows::olderSettings),
    MODEL_FILE(ReleasedWorkflows::modelFile),
    TRAINING_ROWS(ReleasedWorkflows::trainingRows),
    GIVEN_PREDICTIONS(ScoringWorkflows::givenPredictions),
    WHOLE_COLUMNS(DefaultsTwoWorkflows::wholeColumns),
    COUNTS(DefaultsTwoWorkflows::counts),
    SURVIVAL(DefaultsTwoWorkflows::survival),
    WEIGHTS_AND_CLUSTERS(DefaultsTwoWorkflows::weightsAndClusters),
    PREDICT_NUMBERS(PredictionWorkflows::numbers),
    PREDICT_CLASSES(PredictionWorkflows::classes),
    CROSS_VALIDATION(PredictionWorkflows::crossValidation),
    SELINF_FILE(PredictionWorkflows::selinfFile),
    IMPUTED(CellWorkflows::imputed),
    TRUTH_VALUES(CellWorkflows::truthValues),
    NO_COLUMN_READ(CellWorkflows::noColumnRead),
    ALL_NODES(AllNodesWorkflow::create);

    private final Supplier<CheckedWorkflow> definition;
    private CheckedWorkflow workflow;

    TestWorkflow(Supplier<CheckedWorkflow> definition) {
        this.definition = definition;
    }

    public String folderName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Writes the workflow as a folder in {@code parent}, and returns that folder. */
    public Path writeTo(Path parent) throws IOException {
        Path folder = parent.resolve(folderName());
        for (Map.Entry<String, byte[]> file : WorkflowFormat.files(workflow()).entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    synchronized CheckedWorkflow workflow() {
        if (workflow == null) {
            workflow = definition.get().finish();
        }
        return workflow;
    }
}
