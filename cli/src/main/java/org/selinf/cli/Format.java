package org.selinf.cli;

/** The form of the results on standard output. */
enum Format {
    TABLE,
    CSV,
    JSON
}
