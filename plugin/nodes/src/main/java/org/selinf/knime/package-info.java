/**
 * The KNIME nodes. They turn settings into the engine's options, tables into its row source, and its results into
 * ports and views. Workflows store the names of the public classes, the order of the ports, the names of the
 * parameters' fields and the constants of their enums, so none of these may change.
 */
package org.selinf.knime;
