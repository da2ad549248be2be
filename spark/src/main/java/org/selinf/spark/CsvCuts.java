package org.selinf.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.selinf.cli.csv.CsvFile;
import org.selinf.engine.run.Execution;

/**
 * Cuts large CSV files into pieces of whole rows. Executors count the lines and quotes in each stretch of bytes, and a cut
 * is made at a line end with an even number of quotes before it. If a stray quote misleads that count, the piece before
 * the cut ends inside a quoted cell, which the reader refuses; so no cut is wrong in silence.
 */
final class CsvCuts {
    private static final int BUFFER = 1 << 16;

    private CsvCuts() {}

    /** Bytes of the file with this number, which start on a line counted from 1. */
    record Piece(int file, long from, long to, long firstLine) implements Serializable {}

    private record Stretch(int file, long from, long to) implements Serializable {}

    /** The start of a line, and the line ends in its stretch before it. */
    private record Cut(long position, long lines) implements Serializable {}

    /** The cuts are the first after an even and after an odd number of the stretch's quotes; null if there is none. */
    private record Count(long firstRowLine, long lines, int parity, Cut[] cuts) implements Serializable {}

    /** In the order of the files, then of the positions. */
    static List<Piece> of(JavaSparkContext spark, CsvAccess access, long splitBytes, Execution execution) {
        List<Stretch> stretches = new ArrayList<>();
        for (int file = 0; file < access.files().size(); file++) {
            long size = access.files().get(file).size();
            for (long from = 0; size > splitBytes && from < size; from += splitBytes) {
                stretches.add(new Stretch(file, from, Math.min(size, from + splitBytes)));
            }
        }
        Iterator<Count> counts = Tasks.each(spark, stretches, stretch -> count(access, stretch), execution)
                .iterator();
        List<Piece> pieces = new ArrayList<>();
        for (int file = 0; file < access.files().size(); file++) {
            long size = access.files().get(file).size();
            Piece rest = new Piece(file, 0, size, 1);
            long line = 1;
            int parity = 0;
            for (long from = 0; size > splitBytes && from < size; from += splitBytes) {
                Count count = counts.next();
                Cut cut = count.cuts[parity];
                if (cut != null && line + cut.lines > count.firstRowLine && cut.position < size && from > 0) {
                    pieces.add(new Piece(file, rest.from, cut.position, rest.firstLine));
                    rest = new Piece(file, cut.position, size, line + cut.lines);
                }
                line += count.lines;
                parity ^= count.parity;
            }
            pieces.add(rest);
        }
        return pieces;
    }

    private static Count count(CsvAccess access, Stretch stretch) {
        CsvFile file = access.open(stretch.file, note -> {});
        Cut[] cuts = new Cut[2];
        if (!file.canBeCut()) {
            return new Count(0, 0, 0, cuts);
        }
        long lines = 0;
        int parity = 0;
        // The byte before the stretch tells whether a first LF is half of a CRLF.
        try (InputStream in =
                Channels.newInputStream(access.bytes(stretch.file, Math.max(0, stretch.from - 1), stretch.to)
                        .open())) {
            int previous = stretch.from == 0 ? 0 : in.read();
            long position = stretch.from;
            byte[] buffer = new byte[BUFFER];
            for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    byte next = buffer[i];
                    if (next == '"') {
                        parity ^= 1;
                    } else if (next == '\r' || next == '\n' && previous != '\r') {
                        lines++;
                    }
                    if (next == '\n' && cuts[parity] == null) {
                        cuts[parity] = new Cut(position + i + 1, lines);
                    }
                    previous = next;
                }
                position += length;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Count(file.firstRowLine(), lines, parity, cuts);
    }
}
