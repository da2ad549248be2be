package org.selinf.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written beside its place, under another name, and then moved there in one step. */
final class OutputFile {
    /** What goes into a file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path target;
    private final Path draft;

    /** Fails now if writing would fail later for want of a folder or of permission. A link is written through. */
    OutputFile(Path path) throws IOException {
        if (Files.exists(path)) {
            if (!Files.isRegularFile(path)) {
                throw new IOException(Files.isDirectory(path) ? "it is a folder" : "it is not a regular file");
            }
            if (!Files.isWritable(path)) {
                throw new AccessDeniedException(path.toString());
            }
            target = path.toRealPath();
        } else {
            target = path.toAbsolutePath().getParent().toRealPath().resolve(path.getFileName());
            checkName();
        }
        draft = target.resolveSibling(
                ".selinf-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        Files.delete(Files.createFile(draft));
    }

    /** Asking about a name that the file system would refuse, one too long for instance, fails with the reason. */
    private void checkName() throws IOException {
        if (!Files.notExists(target)) {
            Files.size(target);
        }
    }

    boolean isSameAs(Path other) throws IOException {
        return target.equals(other) || Files.exists(target) && Files.exists(other) && Files.isSameFile(target, other);
    }

    Path target() {
        return target;
    }

    void stage(Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    void commit() throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    void discard() {
        draft.toFile().delete();
    }
}
