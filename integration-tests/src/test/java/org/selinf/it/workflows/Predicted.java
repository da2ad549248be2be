package org.selinf.it.workflows;

import com.google.gson.JsonParser;
import java.util.Arrays;

/**
 * What the command line predicts for some rows, laid out as the tables of Selective Predictor. The columns' names are
 * written out here, since KNIME's scorers and users' workflows depend on them.
 */
record Predicted(byte[] model, Table rows, String flags) {
    static Predicted of(Table training, String selectionFlags, Table rows) {
        return new Predicted(Selinf.select(training, selectionFlags), rows, "");
    }

    Predicted with(String predictionFlags) {
        return new Predicted(model, rows, predictionFlags);
    }

    /** For counts and survival times. */
    Table means(String target) {
        return means(answer(), target);
    }

    private Table means(Table answer, String target) {
        return rows.beside(answer.column("prediction", "Prediction (" + target + ")"))
                .beside(answer.column("lower", "CI Lower (" + target + ")"))
                .beside(answer.column("upper", "CI Upper (" + target + ")"));
    }

    Table numbers(String target) {
        Table answer = answer();
        return means(answer, target)
                .beside(answer.column("new_lower", "New Lower (" + target + ")"))
                .beside(answer.column("new_upper", "New Upper (" + target + ")"));
    }

    Table classes(String target, String event, String other) {
        Table answer = answer();
        String ofEvent = " (" + target + "=" + event + ")";
        double[] rest =
                Arrays.stream(answer.numbers("prediction")).map(p -> 1 - p).toArray();
        return rows.beside(answer.column("prediction", "P" + ofEvent))
                .beside(Table.ofNumbers("P (" + target + "=" + other + ")", rest))
                .beside(answer.column("lower", "CI Lower" + ofEvent))
                .beside(answer.column("upper", "CI Upper" + ofEvent))
                .beside(answer.column("class", "Prediction (" + target + ")"));
    }

    Table equation() {
        String json = Selinf.predict(model, rows, "--equation --format json");
        return new Reference(JsonParser.parseString(json).getAsJsonObject(), false).equation();
    }

    private Table answer() {
        return Table.parse(Selinf.predict(model, rows, flags + " --format csv"));
    }
}
