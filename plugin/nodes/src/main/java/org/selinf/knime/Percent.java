package org.selinf.knime;

import java.math.BigDecimal;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** Dialogs speak in percent, the engine in fractions. */
final class Percent {
    /** What a dialog shows for two thirds, which no decimal number is. */
    static final double TWO_THIRDS = 66.7;

    private Percent() {}

    /** Moves the decimal point, so that 99.9 gives the very number that 0.999 does; a division need not. */
    static double toFraction(double percent) {
        return Double.isFinite(percent)
                ? BigDecimal.valueOf(percent).movePointLeft(2).doubleValue()
                : percent;
    }

    /** A dialog's upper bound for a percentage. */
    static final class BelowHundred extends MaxValidation {
        @Override
        protected double getMax() {
            return 100;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }
}
