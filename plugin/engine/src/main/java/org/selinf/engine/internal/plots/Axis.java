package org.selinf.engine.internal.plots;

import java.util.ArrayList;
import java.util.List;
import org.selinf.engine.internal.wording.Figures;

/** A linear map from the values {@code low} to {@code high} onto the pixels {@code left} to {@code right}. An upright axis runs from the bottom, so its pixels fall. */
record Axis(double low, double high, double left, double right) {
    private static final int TICK_DIGITS = 6;

    record Tick(double x, String label) {}

    /** With a little room beyond both values, which may be equal. */
    static Axis around(double low, double high, double left, double right) {
        double room = high > low ? 0.05 * (high - low) : Math.max(1, Math.abs(high));
        return new Axis(low - room, high + room, left, right);
    }

    boolean holds(double value) {
        return value >= low && value <= high;
    }

    /** A value off the scale lands on the nearer end. */
    double x(double value) {
        return left + (right - left) * Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    /** Multiples of 1, 2 or 5 times a power of ten, as close together as their labels allow. */
    List<Tick> ticks() {
        double power = Math.pow(10, Math.floor(Math.log10((high - low) / 8)));
        for (int multiple : new int[] {1, 2, 5, 10, 20}) {
            double step = multiple * power;
            List<Tick> ticks = ticks(step);
            double widest = 0;
            for (Tick tick : ticks) {
                widest = Math.max(widest, TextStyle.NOTE.width(tick.label()));
            }
            if (step / (high - low) * Math.abs(right - left) >= (right > left ? Math.max(44, widest + 16) : 36)) {
                return ticks;
            }
        }
        return ticks(50 * power);
    }

    private List<Tick> ticks(double step) {
        List<Tick> ticks = new ArrayList<>();
        double first = Math.ceil(low / step);
        for (int i = 0; i <= Math.floor(high / step) - first; i++) {
            double value = (first + i) * step;
            ticks.add(new Tick(x(value), Figures.brief(value, TICK_DIGITS)));
        }
        return ticks;
    }
}
