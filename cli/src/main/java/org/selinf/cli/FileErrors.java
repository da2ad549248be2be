package org.selinf.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.selinf.engine.run.InputException;

/** Says why a file could not be used. The messages of Java's own exceptions are often just the path. */
final class FileErrors {
    private FileErrors() {}

    static InputException cannot(String action, IOException e) {
        return new InputException("Cannot " + action + ": " + reason(e) + ".", e);
    }

    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : e.getMessage();
    }
}
