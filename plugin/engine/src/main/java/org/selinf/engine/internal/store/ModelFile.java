package org.selinf.engine.internal.store;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.selinf.engine.internal.select.Model;
import org.selinf.engine.run.InputException;
import org.selinf.engine.run.Limits;

/**
 * A model as a zip of two entries: {@code model.json}, which says what the model is, and {@code numbers.bin}, its
 * arrays. The zip's checksums reveal damage.
 */
public final class ModelFile {
    public static final int VERSION = 2;

    private static final String FORMAT = "selinf-selection-model";
    private static final String DESCRIPTION = "model.json";
    private static final String NUMBERS = "numbers.bin";
    private static final int MOST_DESCRIPTION_BYTES = 64 << 20;

    /** Entries carry this time, so that equal models give equal files. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ModelFile() {}

    public static void write(Model model, OutputStream out) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        json.add("selection", SummaryJson.write(model.summary()));
        NumberWriter numbers = new NumberWriter();
        json.add("law", LawJson.write(model, numbers));
        byte[] description = new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(json)
                .getBytes(StandardCharsets.UTF_8);
        if (description.length > MOST_DESCRIPTION_BYTES || numbers.bytes() > Limits.MODEL_BYTES) {
            throw new InputException("The selection model is too large to save; the limit is "
                    + (Limits.MODEL_BYTES >> 20) + " MB. Select fewer variables, or from fewer columns.");
        }
        try (ZipOutputStream zip = new ZipOutputStream(leftOpen(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(entry(DESCRIPTION));
            zip.write(description);
            zip.closeEntry();
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(entry(NUMBERS));
            numbers.writeTo(zip);
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        return entry;
    }

    static InputStream leftOpen(InputStream in) {
        return new BufferedInputStream(in) {
            @Override
            public void close() {
                // The caller owns the stream.
            }
        };
    }

    private static OutputStream leftOpen(OutputStream out) {
        return new BufferedOutputStream(out) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /**
     * Reads a model.
     *
     * @throws InputException if it is not one, is damaged, or has a newer format
     */
    public static Model read(InputStream in) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(leftOpen(in))) {
            Fields json = description(zip);
            if (!isNext(zip, NUMBERS)) {
                throw Fields.damaged("its numbers are missing");
            }
            NumberReader numbers = new NumberReader(zip);
            Model model = LawJson.read(
                    json.object("law"),
                    SummaryJson.read(json.object("selection")),
                    json.integer("version", 1, VERSION),
                    numbers);
            numbers.requireEnd();
            return model;
        } catch (ZipException | EOFException | JsonParseException | IllegalArgumentException | StackOverflowError e) {
            throw Fields.damaged("it is cut short or its checksum does not match");
        }
    }

    private static boolean isNext(ZipInputStream zip, String name) throws IOException {
        ZipEntry entry = zip.getNextEntry();
        return entry != null && entry.getName().equals(name);
    }

    private static Fields description(ZipInputStream zip) throws IOException {
        InputException foreign = new InputException("This is not a selection model, or its start is damaged.");
        if (!isNext(zip, DESCRIPTION)) {
            throw foreign;
        }
        byte[] bytes = zip.readNBytes(MOST_DESCRIPTION_BYTES + 1);
        if (bytes.length > MOST_DESCRIPTION_BYTES) {
            throw Fields.damaged("its description is longer than " + (MOST_DESCRIPTION_BYTES >> 20) + " MB");
        }
        Fields json = Fields.of(JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)), "model");
        if (!json.has("format") || !json.text("format").equals(FORMAT)) {
            throw foreign;
        }
        int version = json.integer("version", 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new InputException("This selection model has format version " + version
                    + ", from a newer release; this one reads up to version " + VERSION
                    + ". Update Selective Inference, or run the selection again.");
        }
        return json;
    }
}
