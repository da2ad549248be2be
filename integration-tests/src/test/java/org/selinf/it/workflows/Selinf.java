package org.selinf.it.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.selinf.it.harness.PackagedCommandLine.OUTPUT;

import java.util.Map;
import org.selinf.it.harness.PackagedCommandLine;

/** The packaged command line. A command is one line whose words hold no spaces. */
final class Selinf {
    private static final String MODEL = "model.selinf";
    private static final String DATA = "data.csv";

    private Selinf() {}

    /** What {@code selinf LINE data.csv} prints. */
    static String run(Table data, String line) {
        return new String(PackagedCommandLine.run(line + " " + DATA, Map.of(DATA, bytes(data)), OUTPUT), UTF_8);
    }

    /** The model file of {@code selinf select data.csv FLAGS}. */
    static byte[] select(Table data, String flags) {
        return PackagedCommandLine.run(
                "select " + DATA + " --model " + MODEL + " " + flags, Map.of(DATA, bytes(data)), MODEL);
    }

    /** What {@code selinf predict MODEL data.csv FLAGS} prints. */
    static String predict(byte[] model, Table data, String flags) {
        String line = "predict " + MODEL + " " + DATA + " " + flags;
        return new String(PackagedCommandLine.run(line, Map.of(MODEL, model, DATA, bytes(data)), OUTPUT), UTF_8);
    }

    private static byte[] bytes(Table data) {
        return data.toCsv().getBytes(UTF_8);
    }
}
