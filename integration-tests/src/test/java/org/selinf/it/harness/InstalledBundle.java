package org.selinf.it.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;

/** A bundle of an installation; its location is a jar or a folder. */
public record InstalledBundle(String name, Version version, Path location) {
    /** The exported packages, each with whether it is meant for everyone: not x-internal and not x-friends. */
    public Map<String, Boolean> exports() throws IOException {
        Map<String, Boolean> exports = new HashMap<>();
        for (ManifestElement clause : header("Export-Package")) {
            boolean open =
                    !"true".equals(clause.getDirective("x-internal")) && clause.getDirective("x-friends") == null;
            for (String exported : clause.getValueComponents()) {
                exports.put(exported, open);
            }
        }
        return exports;
    }

    /** The jars and folders that hold the bundle's classes. Those nested in a jar are unpacked into {@code scratch}. */
    public List<Path> classPath(Path scratch) throws IOException {
        List<ManifestElement> entries = header("Bundle-ClassPath");
        List<Path> classPath = new ArrayList<>();
        if (entries.isEmpty()) {
            classPath.add(location);
        }
        for (ManifestElement entry : entries) {
            for (String path : entry.getValueComponents()) {
                classPath.add(path.equals(".") ? location : nested(path, scratch));
            }
        }
        // Manifests may list entries that exist only in the bundle's source project.
        return classPath.stream().filter(Files::exists).toList();
    }

    private Path nested(String path, Path scratch) throws IOException {
        String relative = path.replaceFirst("^/", "");
        if (Files.isDirectory(location)) {
            return location.resolve(relative);
        }
        Path unpacked = scratch.resolve(location.getFileName()).resolve(relative);
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
            if (!Files.exists(unpacked) && Files.exists(jar.getPath(relative))) {
                Files.createDirectories(unpacked.getParent());
                Folders.copy(jar.getPath(relative), unpacked);
            }
        }
        return unpacked;
    }

    private List<ManifestElement> header(String header) throws IOException {
        String value = manifest().getMainAttributes().getValue(header);
        try {
            return value == null || value.isBlank() ? List.of() : List.of(ManifestElement.parseHeader(header, value));
        } catch (BundleException e) {
            throw new IOException("Cannot read the manifest of " + location, e);
        }
    }

    private Manifest manifest() throws IOException {
        if (Files.isDirectory(location)) {
            try (InputStream in = Files.newInputStream(location.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in);
            }
        }
        try (JarFile jar = new JarFile(location.toFile(), false)) {
            return jar.getManifest();
        }
    }
}
