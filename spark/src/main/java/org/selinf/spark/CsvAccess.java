package org.selinf.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.selinf.cli.csv.CsvFile;
import org.selinf.cli.csv.CsvOptions;
import org.selinf.cli.csv.DecimalMark;
import org.selinf.engine.run.InputException;

/** What an executor needs to open a table's CSV files with the command line's reader. */
record CsvAccess(List<File> files, Options options, Broadcast<SerializableConfiguration> hadoop)
        implements Serializable {
    /** A file as it was when it was listed. */
    record File(URI uri, long size, long modified) implements Serializable {
        /** What messages call it. */
        String name() {
            return uri.getScheme().equals("file") ? uri.getPath() : uri.toString();
        }
    }

    /** {@link CsvOptions} in a form that can be sent, with null for what is to be detected. */
    record Options(String encoding, Character delimiter, DecimalMark decimal, Integer headerLine, Set<String> missing)
            implements Serializable {
        static Options of(CsvOptions options) {
            return new Options(
                    options.encoding().map(Charset::name).orElse(null),
                    options.delimiter().orElse(null),
                    options.decimal().orElse(null),
                    options.headerLine().isPresent() ? options.headerLine().getAsInt() : null,
                    options.missing().orElse(null));
        }

        CsvOptions get() {
            return new CsvOptions(
                    Optional.ofNullable(encoding).map(Charset::forName),
                    Optional.ofNullable(delimiter),
                    Optional.ofNullable(decimal),
                    headerLine == null ? OptionalInt.empty() : OptionalInt.of(headerLine),
                    Optional.ofNullable(missing));
        }
    }

    static CsvAccess to(DataFiles data, CsvOptions options, JavaSparkContext spark, Configuration hadoop) {
        if (data.nested()) {
            throw new InputException(data.location() + " has CSV files in folders of their own, whose names may stand "
                    + "for a column. Use Parquet; or, if they do not, give a pattern such as */*.csv.");
        }
        return new CsvAccess(
                data.files().stream().map(CsvAccess::file).toList(),
                Options.of(options),
                spark.broadcast(new SerializableConfiguration(hadoop)));
    }

    private static File file(FileStatus status) {
        return new File(status.getPath().toUri(), status.getLen(), status.getModificationTime());
    }

    /** Reads the file's first lines. A failure of the file system is left for Spark to retry. */
    CsvFile open(int file, Consumer<String> notes) {
        try {
            return new CsvFile(
                    bytes(file, 0, files.get(file).size()), files.get(file).name(), options.get(), notes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HadoopBytes bytes(int file, long from, long to) {
        try {
            return new HadoopBytes(
                    FileSystem.get(files.get(file).uri(), hadoop.value().value()), files.get(file), from, to);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
