package org.selinf.probe;

import java.util.Random;
import org.knime.core.data.DataCellFactory.FromSimpleString;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.BooleanCell.BooleanCellFactory;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A synthetic table with the cell types that a CSV file does not give. Row "r7" has a NaN in the column "gap". */
final class TypedTableNodeFactory extends DefaultNodeFactory {
    private static final DataType DATE = DataType.getType(DataTypeRegistry.getInstance()
            .getCellClass("org.knime.core.data.time.localdate.LocalDateCell")
            .orElseThrow());
    private static final DataTableSpec SPEC = new DataTableSpec(
            new String[] {"ill", "sick", "flag", "count", "empty", "gap", "y", "day"}, new DataType[] {
                IntCell.TYPE,
                BooleanCell.TYPE,
                BooleanCell.TYPE,
                LongCell.TYPE,
                DoubleCell.TYPE,
                DoubleCell.TYPE,
                DoubleCell.TYPE,
                DATE
            });

    TypedTableNodeFactory(int rows) {
        super(DefaultNode.create()
                .name("Typed Table")
                .icon("")
                .shortDescription("")
                .fullDescription("")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", ""))
                .model(model -> model.withoutParameters()
                        .configure((input, output) -> output.setOutSpec(0, SPEC))
                        .execute((input, output) -> output.setOutData(0, table(rows, input.getExecutionContext())))));
    }

    private static BufferedDataTable table(int rows, ExecutionContext context) {
        FromSimpleString dates = (FromSimpleString) DATE.getCellFactory(context).orElseThrow();
        Random random = new Random(1);
        BufferedDataContainer container = context.createDataContainer(SPEC);
        for (int row = 0; row < rows; row++) {
            boolean flag = random.nextBoolean();
            long count = random.nextInt(10);
            container.addRowToTable(new DefaultRow(
                    "r" + row,
                    new IntCell(count + 3 * random.nextGaussian() > 5 ? 1 : 0),
                    BooleanCellFactory.create(count + 3 * random.nextGaussian() > 5),
                    BooleanCellFactory.create(flag),
                    new LongCell(count),
                    DataType.getMissingCell(),
                    new DoubleCell(row == 7 ? Double.NaN : random.nextGaussian()),
                    new DoubleCell((flag ? 3 : 0) + count + random.nextGaussian()),
                    dates.createCell("2001-01-0" + (1 + row % 3))));
        }
        container.close();
        return container.getTable();
    }
}
