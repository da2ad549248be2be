package org.selinf.engine.internal.law;

/** The paper's smooth stand-in for the constraint o &gt; 0, the penalty log(1 + scale/o). */
record Barrier(double scale) {
    /** Minus the penalty, with minus its second derivative as the curvature. */
    void at(double o, Local out) {
        double near = 1 / o;
        double far = 1 / (o + scale);
        double gap = scale * near * far;
        out.set(o > 0 ? -Math.log1p(scale * near) : Double.NEGATIVE_INFINITY, gap, gap * (near + far));
    }
}
