/** Reads a table once and keeps its cells: in memory, in a temporary file, or in parts on other machines. Not public API. */
package org.selinf.engine.internal.cells;
