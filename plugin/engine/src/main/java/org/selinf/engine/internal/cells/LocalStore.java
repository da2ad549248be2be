package org.selinf.engine.internal.cells;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.selinf.engine.internal.support.Work;
import org.selinf.engine.table.BatchCursor;
import org.selinf.engine.table.RowSource;

/** A table that was read once. The parts that fit a share of the memory are held, and the rest lie in a {@link SpillFile}. */
final class LocalStore implements CellStore {
    private final RowSource source;
    private final Layout layout;
    private final SpillFile file;
    private final List<List<Cells>> held = new ArrayList<>();
    private final List<List<SpillFile.Entry>> spilled = new ArrayList<>();

    private LocalStore(RowSource source, Layout layout, Path folder) {
        this.source = source;
        this.layout = layout;
        file = new SpillFile(folder);
    }

    /** Where the temporary file cannot be written, each pass reads the source again. */
    static CellStore read(RowSource source, Layout layout, Work work) {
        work.requireMemory(3 * layout.blockBytes(), "Reading " + layout.width() + " columns", "use fewer columns");
        LocalStore store = new LocalStore(source, layout, work.execution().temporaryFolder());
        try (BatchCursor batches = source.batches(layout.ascending(), work.execution())) {
            store.fill(
                    new CellPacker(batches, layout, work),
                    SHARE_OF_MEMORY * work.execution().memory());
            return store;
        } catch (IOException e) {
            store.close();
            return new RereadStore(source, layout);
        } catch (RuntimeException | Error e) {
            store.close();
            throw e;
        }
    }

    private void fill(Iterator<Cells> blocks, double room) throws IOException {
        double bytes = 0;
        while (blocks.hasNext()) {
            List<Cells> part = new ArrayList<>();
            List<SpillFile.Entry> entries = new ArrayList<>();
            for (int b = 0; b < layout.blocksInPart() && blocks.hasNext(); b++) {
                part.add(blocks.next());
                bytes += part.get(part.size() - 1).bytes();
                while (bytes > room && !part.isEmpty()) {
                    entries.add(file.write(part.remove(0)));
                }
            }
            if (entries.isEmpty()) {
                held.add(part);
            } else {
                spilled.add(entries);
            }
        }
    }

    @Override
    public <S> S fold(Fold<Cells, S> fold, Work work) {
        List<Iterable<Cells>> parts = new ArrayList<>(held);
        spilled.forEach(
                entries -> parts.add(() -> entries.stream().map(file::read).iterator()));
        return ThreadedFold.run(fold, parts, (spilled.isEmpty() ? 1 : 2) * layout.blockBytes(), work);
    }

    @Override
    public String locate(long row, Work work) {
        return source.locate(row, work.execution());
    }

    @Override
    public Optional<List<List<Cells>>> held() {
        return spilled.isEmpty() ? Optional.of(held) : Optional.empty();
    }

    @Override
    public void close() {
        file.close();
    }
}
