package org.selinf.spark.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Runs a main class until standard input closes, as it does however the benchmark ends. */
public final class Tethered {
    private Tethered() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Thread tether = new Thread(Tethered::haltAtEndOfInput);
        tether.setDaemon(true);
        tether.start();
        Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object)
                Arrays.copyOfRange(args, 1, args.length));
    }

    private static void haltAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            e.printStackTrace();
        }
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        Runtime.getRuntime().halt(1);
    }
}
