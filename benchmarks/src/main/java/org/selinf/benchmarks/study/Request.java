package org.selinf.benchmarks.study;

import java.util.regex.Pattern;

/**
 * Which rows to run, and for how long.
 *
 * @param filter keeps the rows whose name this regular expression is found in
 * @param intervals the least number of intervals or tests in a row
 */
record Request(Pattern filter, int intervals) {
    boolean wants(String row) {
        return filter.matcher(row).find();
    }
}
