package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/** How the cells of the response or the status become what a family computes with. */
public sealed interface Recoding extends DoubleUnaryOperator, Serializable {
    /** 1 for the cell that marks an event, else 0. */
    record Event(double cell) implements Recoding {
        @Override
        public double applyAsDouble(double value) {
            return value == cell ? 1 : 0;
        }
    }

    /** Subtracts the mean, which is an origin and an offset from it. */
    record Centring(double origin, double offset) implements Recoding {
        @Override
        public double applyAsDouble(double value) {
            return value - origin - offset;
        }
    }
}
