package org.selinf.engine.options;

/** What a pivot's normal score is compared with. */
public enum Distribution {
    NORMAL,
    /** Student's t, where σ is estimated or rows are clustered; otherwise the normal. */
    STUDENT
}
