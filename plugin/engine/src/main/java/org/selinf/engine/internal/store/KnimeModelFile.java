package org.selinf.engine.internal.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.run.InputException;

/**
 * The file of KNIME's Model Writer: a zip that starts with {@code content.xml}, which names the port's class. Its entry
 * {@code object.file} is a zip too, and holds what the port wrote: a {@link ModelFile} named {@code model.selinf}.
 */
public final class KnimeModelFile {
    private static final String FIRST_ENTRY = "content.xml";
    private static final int MOST_CONTENT_BYTES = 1 << 16;
    private static final String PORT_CLASS = "org.selinf.knime.SelectionModelPortObject";
    private static final String PORT_OBJECT = "object.file";
    private static final String MODEL = "model.selinf";

    /** Where a zip has the name of its first entry. */
    private static final int NAME_OFFSET = 30;

    private KnimeModelFile() {}

    /**
     * Reads a model that is in such a file or stands alone, and leaves the stream open.
     *
     * @throws InputException as {@link ModelFile#read} does, and if the file holds another node's model
     */
    public static Model readWrappedOrPlain(InputStream in) throws IOException {
        InputStream file = ModelFile.leftOpen(in);
        if (!isWrapped(file)) {
            return ModelFile.read(file);
        }
        try (ZipInputStream outer = new ZipInputStream(file);
                ZipInputStream port = new ZipInputStream(outer)) {
            if (skipTo(outer, FIRST_ENTRY)
                    && !new String(outer.readNBytes(MOST_CONTENT_BYTES), StandardCharsets.UTF_8).contains(PORT_CLASS)) {
                throw new InputException("This file of KNIME's Model Writer holds another kind of model."
                        + " Write the first output of Randomized Selection.");
            }
            if (!skipTo(outer, PORT_OBJECT) || !skipTo(port, MODEL)) {
                throw Fields.damaged("it is cut short");
            }
            return ModelFile.read(port);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw Fields.damaged("it is cut short or its checksum does not match");
        }
    }

    private static boolean isWrapped(InputStream file) throws IOException {
        int length = NAME_OFFSET + FIRST_ENTRY.length();
        file.mark(length);
        String start = new String(file.readNBytes(length), StandardCharsets.ISO_8859_1);
        file.reset();
        return start.startsWith("PK") && start.startsWith(FIRST_ENTRY, NAME_OFFSET);
    }

    private static boolean skipTo(ZipInputStream zip, String name) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(name)) {
                return true;
            }
        }
        return false;
    }
}
