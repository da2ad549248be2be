package org.selinf.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;
import org.selinf.cli.csv.CsvPiece;
import org.selinf.cli.csv.CsvTally;
import org.selinf.cli.csv.CsvTypes;
import org.selinf.engine.run.Execution;
import org.selinf.engine.run.InputException;
import org.selinf.engine.table.Column;
import org.selinf.engine.table.SplitTable;
import org.selinf.spark.CsvCuts.Piece;

/** CSV files of known types as a table whose parts are their pieces. */
record CsvPieces(
        JavaSparkContext spark,
        CsvAccess access,
        CsvTypes types,
        long splitBytes,
        Consumer<String> notes,
        Execution execution)
        implements SplitTable {
    /** What a run of pieces leaves to be judged and said once the whole table has been read. */
    private record Ending(CsvTally tally, Notes notes) implements Serializable {}

    /** Only a piece's last pack has an ending. */
    private record Stored<B>(B pack, Ending ending) implements Serializable {}

    @Override
    public List<Column> columns() {
        return types.columns();
    }

    /** Reads the whole table now, so that a fault of the files comes before any of the engine's. */
    @Override
    public <B extends Serializable> Parts<B> pack(int[] columns, Packer<B> packer) {
        List<Piece> pieces = CsvCuts.of(spark, access, splitBytes, execution);
        Parts<Stored<B>> stored =
                new SparkParts<>(Partitions.of(Tasks.spread(spark, pieces)), new Reading<>(access, types, packer));
        try {
            finish(stored.fold(new Endings<>(types), execution));
        } catch (Exception e) {
            stored.close();
            if (e instanceof InputException
                    && e.getMessage().contains("never closed")
                    && pieces.size() > access.files().size()) {
                throw new InputException(
                        e.getMessage()
                                + " If a later line closes it, a stray quote has misled the cutting of the file: "
                                + "set spark.sql.files.maxPartitionBytes above the file's size.",
                        e);
            }
            throw e;
        }
        return new Parts<>() {
            @Override
            public <S extends Serializable> S fold(Fold<B, S> fold, Execution current) {
                return stored.fold(new MappedFold<Stored<B>, B, S>(Stored::pack, fold), current);
            }

            @Override
            public void close() {
                stored.close();
            }
        };
    }

    private void finish(Ending ending) {
        ending.notes.tell(notes);
        CsvTally tally = ending.tally;
        CsvTypes known = types;
        Tasks.one(
                spark,
                access,
                files -> {
                    tally.check(known, file -> files.open(file, note -> {}));
                    return true;
                },
                execution);
    }

    private record Reading<B extends Serializable>(CsvAccess access, CsvTypes types, Packer<B> packer)
            implements SparkParts.Packing<byte[], Stored<B>> {
        @Override
        public Iterator<Stored<B>> start(Iterator<byte[]> items) {
            Piece piece = Bytes.read(items.next());
            CsvAccess.File file = access.files().get(piece.file());
            Notes notes = new Notes();
            CsvPiece rows = access.open(piece.file(), notes.about(file.name()))
                    .piece(
                            types,
                            access.bytes(piece.file(), piece.from(), piece.to()),
                            piece.firstLine(),
                            piece.to() == file.size());
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> rows.close());
            Iterator<B> packs = packer.pack(rows);
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return packs.hasNext();
                }

                @Override
                public Stored<B> next() {
                    B pack = packs.next();
                    return new Stored<>(pack, packs.hasNext() ? null : new Ending(rows.tally(piece.file()), notes));
                }
            };
        }
    }

    private record Endings<B>(CsvTypes types) implements Fold<Stored<B>, Ending> {
        @Override
        public Ending sum(int part, Iterator<Stored<B>> packs) {
            Ending ending = new Ending(new CsvTally(types), new Notes());
            while (packs.hasNext()) {
                Ending stored = packs.next().ending;
                if (stored != null) {
                    merge(ending, stored);
                }
            }
            return ending;
        }

        @Override
        public Ending merge(Ending earlier, Ending later) {
            earlier.tally.append(later.tally);
            earlier.notes.addAll(later.notes);
            return earlier;
        }
    }
}
