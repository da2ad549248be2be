package org.selinf.engine.internal.support;

/**
 * The inner products {@code sums[r][c] += vectors[r] · columns[c]}. Java 17 compiles a sum of doubles one term at a time,
 * but an update of a whole array several entries at a time. So many products are taken as updates: a panel of the columns
 * is turned into rows, and each vector adds its multiples of those rows (compare Goto and van de Geijn 2008). Panels are
 * independent tasks, and the shapes alone fix the order of the additions, so threads change no bit.
 *
 * @param lower whether only the entries with c ≤ r are wanted
 */
record Products(double[][] sums, double[][] vectors, double[][] columns, boolean lower) {
    /** Columns in a panel, whose sums then stay in the cache. */
    private static final int WIDTH = 256;

    /** Rows turned at a time; a multiple of four. */
    private static final int HEIGHT = 32;

    /** With fewer vectors, or fewer columns, turning the panel costs more than it saves. */
    private static final int FEWEST_VECTORS = 6;

    private static final int FEWEST_COLUMNS = 40;

    /** Fewer multiplications are not worth another thread. */
    private static final double SHARED_WORK = 2e6;

    /** Between tiles of longer columns, cancellation is looked for every time. */
    private static final int LONG = 10_000;

    void add(Work work) {
        int panels = (columns.length + WIDTH - 1) / WIDTH;
        if (panels > 1 && (double) vectors.length * columns.length * columns[0].length > SHARED_WORK) {
            work.quiet().each(panels, panel -> addPanel(panel * WIDTH, work));
        } else {
            for (int panel = 0; panel < panels; panel++) {
                addPanel(panel * WIDTH, work);
            }
        }
    }

    private void addPanel(int from, Work work) {
        work.check();
        int to = Math.min(columns.length, from + WIDTH);
        if (vectors.length < FEWEST_VECTORS || columns.length < FEWEST_COLUMNS) {
            addByTiles(from, to, work);
        } else {
            addByUpdates(from, to, work);
        }
    }

    private void addByUpdates(int from, int to, Work work) {
        int first = lower ? from : 0;
        double[][] parts = new double[vectors.length][];
        for (int r = first; r < parts.length; r++) {
            parts[r] = new double[(lower ? Math.min(to, r + 1) : to) - from];
        }
        double[][] rows = new double[HEIGHT][to - from];
        int length = columns[0].length;
        for (int top = 0; top < length; top += HEIGHT) {
            work.checkAt(top / HEIGHT + 1);
            int height = Math.min(HEIGHT, length - top);
            turn(from, top, height, rows);
            update(parts, first, rows, top, height);
        }
        for (int r = first; r < parts.length; r++) {
            addAt(sums[r], from, parts[r]);
        }
    }

    private void turn(int from, int top, int height, double[][] rows) {
        for (int c = 0; c < rows[0].length; c++) {
            double[] column = columns[from + c];
            for (int i = 0; i < height; i++) {
                rows[i][c] = column[top + i];
            }
        }
    }

    private void update(double[][] parts, int first, double[][] rows, int top, int height) {
        int i = 0;
        for (; i < height - 3; i += 4) {
            addFour(parts, first, rows, i, top + i);
        }
        for (; i < height; i++) {
            for (int r = first; r < parts.length; r++) {
                Vectors.add(parts[r], vectors[r][top + i], rows[i], parts[r].length);
            }
        }
    }

    /** Four rows serve every vector while they are in the nearest cache. */
    private void addFour(double[][] parts, int first, double[][] rows, int i, int row) {
        for (int r = first; r < parts.length; r++) {
            Vectors.addFour(parts[r], rows, i, vectors[r], row);
        }
    }

    private static void addAt(double[] sum, int from, double[] part) {
        for (int c = 0; c < part.length; c++) {
            sum[from + c] += part[c];
        }
    }

    private void addByTiles(int from, int to, Work work) {
        for (int c = from; c < to; c += 4) {
            work.checkAt(columns[c].length > LONG ? 0 : c + 4);
            int r = lower ? c : 0;
            for (; c + 4 <= to && r + 2 <= vectors.length; r += 2) {
                addTile(r, c);
            }
            for (; r < vectors.length; r++) {
                for (int j = c; j < Math.min(c + 4, to); j++) {
                    sums[r][j] += Vectors.dot(vectors[r], columns[j]);
                }
            }
        }
    }

    /** Two vectors against four columns: eight independent sums from six loads. */
    private void addTile(int r, int c) {
        double[] u = vectors[r];
        double[] v = vectors[r + 1];
        double[] x0 = columns[c];
        double[] x1 = columns[c + 1];
        double[] x2 = columns[c + 2];
        double[] x3 = columns[c + 3];
        double u0 = 0;
        double u1 = 0;
        double u2 = 0;
        double u3 = 0;
        double v0 = 0;
        double v1 = 0;
        double v2 = 0;
        double v3 = 0;
        for (int i = 0; i < u.length; i++) {
            u0 += u[i] * x0[i];
            v0 += v[i] * x0[i];
            u1 += u[i] * x1[i];
            v1 += v[i] * x1[i];
            u2 += u[i] * x2[i];
            v2 += v[i] * x2[i];
            u3 += u[i] * x3[i];
            v3 += v[i] * x3[i];
        }
        sums[r][c] += u0;
        sums[r][c + 1] += u1;
        sums[r][c + 2] += u2;
        sums[r][c + 3] += u3;
        sums[r + 1][c] += v0;
        sums[r + 1][c + 1] += v1;
        sums[r + 1][c + 2] += v2;
        sums[r + 1][c + 3] += v3;
    }
}
