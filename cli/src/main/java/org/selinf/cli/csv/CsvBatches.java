package org.selinf.cli.csv;

import java.util.Optional;
import org.selinf.cli.csv.ReadAhead.Parsed;
import org.selinf.engine.run.Execution;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.RowBatch;

/**
 * One pass over a table in bulk. Chunks are parsed ahead on a guess: that the line end before each also ends a record.
 * Their rows are used if the guess proves right and there is nothing to remark on. All other bytes are read in turn, with
 * their true line numbers, just as a cursor reads them.
 */
final class CsvBatches implements BatchCursor {
    private final CsvTable table;
    private final Execution execution;
    private final Chunks chunks;
    private final Records inTurn;
    private final Batch own;
    private final ReadAhead ahead;
    private Parsed lent;

    CsvBatches(CsvTable table, int[] wanted, Execution execution, BatchPlan plan) {
        this.table = table;
        this.execution = execution;
        Batch.Columns columns = Batch.Columns.of(table, wanted);
        Spellings spellings = new Spellings(table.numbers(), table.missing());
        Pass pass = new Pass(
                table.source(),
                table.delimiter(),
                table.numbers().mark(),
                table.header().nextLine(),
                plan.chunkBytes());
        chunks = pass.chunks();
        inTurn = pass.records();
        own = new Batch(table, inTurn, spellings, columns, plan.mostRows());
        Remarks tentative = inTurn.row().record().remarks().tentative();
        ahead = new ReadAhead(chunks, plan, execution, () -> {
            Records records =
                    new Records(tentative, table.delimiter(), table.numbers().mark());
            return new Batch(table, records, spellings, columns, plan.mostRows());
        });
    }

    @Override
    public Optional<RowBatch> next() {
        while (true) {
            execution.checkCancelled();
            if (lent != null) {
                ahead.giveBack(lent);
                lent = null;
            }
            if (inTurn.isUsedUp() && inTurn.chunk().isLast()) {
                own.tally().check(table);
                return Optional.empty();
            }
            Batch batch = inTurn.isUsedUp() ? takeAhead() : readInTurn();
            if (batch != null && batch.rows() > 0) {
                return Optional.of(batch.cells());
            }
        }
    }

    /** Null if the chunk is to be read in turn; so is whatever follows its last row. */
    private Batch takeAhead() {
        lent = ahead.take();
        long firstLine = inTurn.line();
        inTurn.chunk().discard(inTurn.position());
        if (lent.isDeferred()) {
            inTurn.chunk().append(lent.chunk(), 0);
            inTurn.rewind(firstLine);
            return null;
        }
        Batch batch = lent.batch();
        table.lines().add(own.tally().rows(), batch.rows(), batch.lines(), firstLine);
        own.tally().append(batch.tally(), firstLine);
        inTurn.chunk().append(lent.chunk(), batch.records().position());
        inTurn.rewind(firstLine + batch.records().line());
        return batch;
    }

    private Batch readInTurn() {
        long firstRow = own.tally().rows();
        own.read();
        table.lines().add(firstRow, own.rows(), own.lines(), 0);
        if (own.rows() == 0 && !inTurn.isUsedUp()) {
            inTurn.refill(this::takeBytes);
        }
        return own;
    }

    /** The next chunk begins inside a record, so its rows are wrong. */
    private void takeBytes(Chunk chunk) {
        Parsed next = ahead.take();
        chunk.append(next.chunk(), 0);
        ahead.giveBack(next);
    }

    @Override
    public double fractionRead() {
        return chunks.fractionRead();
    }

    @Override
    public void close() {
        ahead.close();
    }
}
