package org.selinf.engine.internal.law;

/** The paper's smooth stand-in for the constraint o &gt; 0, the penalty log(1 + scale/o). */
record Barrier(double scale) {
    /** Minus the penalty, with minus its second derivative as the curvature. */
    void at(double o, LogDerivatives out) {
        double near = 1 / o;
        double far = 1 / (o + scale);
        double gap = scale * near * far;
        out.set(o > 0 ? -Math.log1p(scale * near) : Double.NEGATIVE_INFINITY, gap, gap * (near + far));
    }

    /** Likewise for 0 &lt; y &lt; width, with a penalty on each side. */
    void between(double y, double width, LogDerivatives out) {
        at(width - y, out);
        double value = out.value;
        double slope = out.slope;
        double curvature = out.curvature;
        at(y, out);
        out.set(out.value + value, out.slope - slope, out.curvature + curvature);
    }
}
