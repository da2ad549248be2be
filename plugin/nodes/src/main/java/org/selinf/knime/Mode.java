package org.selinf.knime;

/** Whether the engine works a number out, or takes it from the field below. */
enum Mode {
    AUTOMATIC,
    MANUAL
}
