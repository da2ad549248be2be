package org.selinf.engine.internal.data;

import java.util.List;
import java.util.Optional;
import org.selinf.engine.table.ColumnType;

/** What a predictor column held in the rows that a model was made from. */
public sealed interface ColumnCoding {
    String name();

    ColumnType type();

    /** The range is rounded outwards, so that it gives away no cell. */
    record Numbers(String name, double low, double high) implements ColumnCoding {
        private static final double STEPS_IN_RANGE = 20;

        static Numbers of(String name, Moments moments) {
            double range = moments.isConstant() ? Math.abs(moments.max()) + 1 : moments.max() - moments.min();
            double step = Math.scalb(1.0, Math.getExponent(range / STEPS_IN_RANGE));
            return new Numbers(name, step * Math.floor(moments.min() / step), step * Math.ceil(moments.max() / step));
        }

        @Override
        public ColumnType type() {
            return ColumnType.NUMBER;
        }
    }

    /**
     * A text column.
     *
     * @param levels sorted
     * @param reference present where columns are taken whole
     */
    record Text(String name, List<String> levels, Optional<String> reference) implements ColumnCoding {
        @Override
        public ColumnType type() {
            return ColumnType.TEXT;
        }
    }
}
