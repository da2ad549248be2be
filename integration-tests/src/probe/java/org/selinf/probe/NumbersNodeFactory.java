package org.selinf.probe;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A synthetic table of any size: a target y, which is x1 + x2 + noise, and uniform columns x1, x2, and so on. */
final class NumbersNodeFactory extends DefaultNodeFactory {
    NumbersNodeFactory(int rows, int columns) {
        super(DefaultNode.create()
                .name("Numbers")
                .icon("")
                .shortDescription("")
                .fullDescription("")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", ""))
                .model(model -> model.withoutParameters()
                        .configure((input, output) -> output.setOutSpec(0, spec(columns)))
                        .execute((input, output) -> output.setOutData(
                                0, fill(input.getExecutionContext().createDataContainer(spec(columns)), rows)))));
    }

    private static DataTableSpec spec(int columns) {
        DataType[] types = new DataType[columns];
        Arrays.fill(types, DoubleCell.TYPE);
        return new DataTableSpec(
                IntStream.range(0, columns)
                        .mapToObj(i -> i == 0 ? "y" : "x" + i)
                        .toArray(String[]::new),
                types);
    }

    private static BufferedDataTable fill(BufferedDataContainer container, int rows) {
        SplittableRandom random = new SplittableRandom(1);
        double[] cells = new double[container.getTableSpec().getNumColumns()];
        for (int row = 0; row < rows; row++) {
            Arrays.setAll(cells, column -> random.nextDouble());
            cells[0] = cells[1] + cells[2] + random.nextGaussian();
            container.addRowToTable(new DefaultRow("r" + row, cells));
        }
        container.close();
        return container.getTable();
    }
}
