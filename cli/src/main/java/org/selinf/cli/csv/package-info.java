/** Reads CSV files as people save them, a row at a time. docs/csv.md states the rules. */
package org.selinf.cli.csv;
