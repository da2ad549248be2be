package org.selinf.engine.options;

/** A numbered set of defaults. Each released set, and the results it gives, is frozen. */
public enum Defaults {
    /** Independent noise, text columns level by level, and the normal distribution. */
    ONE,
    /** Matched noise, whole text columns, and Student's t where σ is estimated. */
    TWO;

    public int number() {
        return ordinal() + 1;
    }
}
