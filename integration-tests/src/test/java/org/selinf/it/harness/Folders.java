package org.selinf.it.harness;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Operations on whole folders. */
public final class Folders {
    private Folders() {}

    /** The files below {@code folder} whose names end in {@code suffix}, sorted. */
    public static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .filter(path -> path.getFileName().toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    /** The path from {@code folder} to {@code file}, with forward slashes on every system. */
    public static String relativeName(Path folder, Path file) {
        return folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/");
    }

    /**
     * Makes a writable copy through which the original cannot be changed: a relative link that stays inside the folder
     * remains a link, and any other link is replaced by a copy of its target.
     */
    public static void copy(Path from, Path to) throws IOException {
        Path root = from.toRealPath();
        copy(root, root, to);
    }

    private static void copy(Path root, Path from, Path to) throws IOException {
        if (isInnerLink(root, from)) {
            Files.createSymbolicLink(to, Files.readSymbolicLink(from));
        } else if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            try (Stream<Path> children = Files.list(from)) {
                for (Path child : children.toList()) {
                    copy(root, child, to.resolve(child.getFileName().toString()));
                }
            }
        } else if (Files.exists(from)) {
            Files.copy(from, to, COPY_ATTRIBUTES);
            to.toFile().setWritable(true);
        }
    }

    private static boolean isInnerLink(Path root, Path path) throws IOException {
        return Files.isSymbolicLink(path)
                && Files.exists(path)
                && !Files.readSymbolicLink(path).isAbsolute()
                && path.toRealPath().startsWith(root);
    }

    /** Deletes the folder if it exists, without following links. */
    public static void delete(Path folder) throws IOException {
        if (!Files.exists(folder, NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
