package org.selinf.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.selinf.engine.SelectionModel;
import org.selinf.engine.run.InputException;

/** A model's file on one of Hadoop's file systems. It is written beside its place, and then renamed. */
final class RemoteFile {
    private final Configuration hadoop;
    private final FileSystem system;
    private final Path target;
    private final Path draft;

    /** Fails now if writing would fail later. */
    RemoteFile(Path target, Configuration hadoop) throws IOException {
        this.hadoop = hadoop;
        this.target = target;
        system = target.getFileSystem(hadoop);
        if (system.exists(target) && system.getFileStatus(target).isDirectory()) {
            throw new IOException("it is a folder");
        }
        draft = new Path(target.getParent(), ".selinf-" + UUID.randomUUID() + ".tmp");
        system.create(draft, false).close();
        system.delete(draft, false);
    }

    void write(SelectionModel model) {
        try {
            try {
                try (OutputStream out = system.create(draft, false)) {
                    model.write(out);
                }
                replace();
            } finally {
                system.delete(draft, false);
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    private void replace() throws IOException {
        try {
            FileContext.getFileContext(target.toUri(), hadoop).rename(draft, target, Options.Rename.OVERWRITE);
        } catch (UnsupportedFileSystemException e) {
            if (!system.rename(draft, target)) {
                throw new IOException("its file system cannot replace a file in one step; choose a new name", e);
            }
        }
    }

    static InputException unwritable(Object target, Exception cause) {
        return new InputException("Cannot write --model " + target + ": " + cause.getMessage() + ".", cause);
    }
}
