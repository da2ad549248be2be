package org.selinf.engine.internal.data;

import java.io.Serializable;
import java.util.ArrayList;

/** What some consecutive rows hold, as {@link CensusPass} counts it. Source rows are counted from the first of them. */
final class Census implements Serializable {
    private static final long serialVersionUID = 1L;

    /** How many rows a part of the table has, and how many of them are used. */
    record PartSize(long sourceRows, long rows) implements Serializable {}

    final ArrayList<PartSize> parts = new ArrayList<>();

    /** For each text column; else null. */
    final Levels[] levels;

    /** For each numeric column, of the cells that are there; null while there are none. */
    final Moments[] moments;

    /** For each numeric column with a role; else null. */
    final FirstValues[] firstValues;

    /** For each column, its missing cells in the rows that have a weight. */
    final long[] missing;

    /** For each column, the used rows in which its cell is imputed, and their weight. */
    final long[] imputed;

    final double[] imputedWeight;

    long sourceRows;
    long rows;
    double weight;
    long weightless;

    /** The sum of the used rows' hashes, so that their order does not count. */
    long fingerprint;

    /** The first of each; null while there is none. */
    CellFault fault;

    CellFault firstMissing;

    Census(int width) {
        levels = new Levels[width];
        moments = new Moments[width];
        firstValues = new FirstValues[width];
        missing = new long[width];
        imputed = new long[width];
        imputedWeight = new double[width];
    }

    /** The rows left out for missing cells. */
    long dropped() {
        return sourceRows - rows - weightless;
    }

    void addMoments(int column, Moments more) {
        moments[column] = moments[column] == null ? more : moments[column].merge(more);
    }

    void merge(Census later) {
        for (int c = 0; c < levels.length; c++) {
            if (levels[c] != null) {
                levels[c].merge(later.levels[c], sourceRows);
            }
            if (later.moments[c] != null) {
                addMoments(c, later.moments[c]);
            }
            if (firstValues[c] != null) {
                firstValues[c].merge(later.firstValues[c], sourceRows);
            }
            missing[c] += later.missing[c];
            imputed[c] += later.imputed[c];
            imputedWeight[c] += later.imputedWeight[c];
        }
        if (fault == null && later.fault != null) {
            fault = later.fault.after(sourceRows);
        }
        if (firstMissing == null && later.firstMissing != null) {
            firstMissing = later.firstMissing.after(sourceRows);
        }
        parts.addAll(later.parts);
        sourceRows += later.sourceRows;
        rows += later.rows;
        weight += later.weight;
        weightless += later.weightless;
        fingerprint += later.fingerprint;
    }
}
