package org.selinf.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.SelectivePredictor;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.ColumnType;

/** A model as it travels, with the columns that it is to read. Each executor makes its predictor once. */
record SharedPredictor(Broadcast<Model> model, List<String> names, List<ColumnType> types) implements Serializable {
    static SharedPredictor send(JavaSparkContext spark, Model model, List<Column> columns) {
        return new SharedPredictor(
                spark.broadcast(model),
                columns.stream().map(Column::name).toList(),
                columns.stream().map(Column::type).toList());
    }

    SelectivePredictor predictor() {
        return model.value().predictor(Execution.withDefaults().withThreads(1));
    }

    int[] positions() {
        return IntStream.range(0, names.size()).toArray();
    }

    SelectivePredictor.Scoring start() {
        return predictor()
                .start(IntStream.range(0, names.size())
                        .mapToObj(c -> new Column(names.get(c), types.get(c)))
                        .toList());
    }

    /** The model's file. */
    static final class Model implements Serializable {
        private static final long serialVersionUID = 1L;

        private final byte[] file;
        private final double level;
        private transient SelectivePredictor predictor;

        Model(SelectionModel model, double level) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                model.write(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            file = out.toByteArray();
            this.level = level;
        }

        synchronized SelectivePredictor predictor(Execution execution) {
            if (predictor == null) {
                try {
                    predictor = SelectivePredictor.of(
                            SelectionModel.read(new ByteArrayInputStream(file)), level, execution);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return predictor;
        }
    }
}
