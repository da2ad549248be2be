package org.selinf.engine.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.selinf.engine.SelectionModel;

/** A model's file, in memory. */
public final class ModelBytes {
    private ModelBytes() {}

    public static byte[] of(SelectionModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.write(out);
        return out.toByteArray();
    }

    public static SelectionModel read(byte[] bytes) throws IOException {
        return SelectionModel.read(new ByteArrayInputStream(bytes));
    }

    public static byte[] resource(String name) throws IOException {
        try (InputStream in = ModelBytes.class.getResourceAsStream("/models/" + name + ".selinf")) {
            return in.readAllBytes();
        }
    }

    /** The same zip with its description changed, and its checksums right. */
    public static byte[] edited(byte[] file, UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file));
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write(
                        entry.getName().endsWith(".json")
                                ? change.apply(new String(content, StandardCharsets.UTF_8))
                                        .getBytes(StandardCharsets.UTF_8)
                                : content);
            }
        }
        return out.toByteArray();
    }
}
