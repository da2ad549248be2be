package org.selinf.it.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles sources whose class path is known only while the tests run. */
public final class Javac {
    private Javac() {}

    /** Compiles every source below {@code sources} into {@code output}; the compiler's errors fail the test. */
    public static Path compile(Path sources, List<Path> classPath, Path output) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
            List<String> options = List.of("--release", "17", "-proc:none", "-nowarn");
            var units = files.getJavaFileObjectsFromPaths(Folders.files(sources, ".java"));
            if (!compiler.getTask(messages, files, null, options, null, units).call()) {
                throw new AssertionError(sources + " does not compile:\n" + messages);
            }
        }
        return output;
    }
}
