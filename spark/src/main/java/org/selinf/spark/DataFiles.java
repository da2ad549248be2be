package org.selinf.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.selinf.engine.run.InputException;

/**
 * The files of a table, by name. As in Spark, names that start with a dot or an underscore are no data; nor are empty files.
 *
 * @param nested whether some lie in folders within the one that was named
 */
record DataFiles(String location, List<FileStatus> files, boolean nested, boolean parquet) {
    private static final byte[] PARQUET = "PAR1".getBytes(US_ASCII);

    /** The location is a file, a folder or a pattern, on any of Hadoop's file systems. */
    static DataFiles find(String location, Configuration hadoop) {
        try {
            Path path = new Path(location);
            FileSystem system = path.getFileSystem(hadoop);
            FileStatus[] named = system.globStatus(path);
            if (named == null || named.length == 0) {
                throw new InputException("Cannot read " + location + ": no such file or folder.");
            }
            List<FileStatus> files = new ArrayList<>();
            boolean nested = false;
            for (FileStatus each : named) {
                if (named.length == 1 || !isHidden(each)) {
                    nested |= collect(system, each, files) > 1;
                }
            }
            if (files.isEmpty()) {
                throw new InputException("Cannot read " + location + ": it is empty.");
            }
            files.sort(Comparator.comparing(file -> file.getPath().toString()));
            try (InputStream first = system.open(files.get(0).getPath())) {
                return new DataFiles(location, files, nested, Arrays.equals(first.readNBytes(PARQUET.length), PARQUET));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("Cannot read " + location + ": " + e.getMessage() + ".", e);
        }
    }

    /** Gives the number of folders on the longest way down. */
    private static int collect(FileSystem system, FileStatus entry, List<FileStatus> files) throws IOException {
        if (!entry.isDirectory()) {
            if (entry.getLen() > 0) {
                files.add(entry);
            }
            return 0;
        }
        int depth = 0;
        for (FileStatus child : system.listStatus(entry.getPath())) {
            if (!isHidden(child)) {
                depth = Math.max(depth, collect(system, child, files));
            }
        }
        return depth + 1;
    }

    private static boolean isHidden(FileStatus entry) {
        String name = entry.getPath().getName();
        return name.startsWith(".") || name.startsWith("_") && !name.contains("=");
    }
}
