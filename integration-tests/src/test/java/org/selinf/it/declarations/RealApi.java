package org.selinf.it.declarations;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.tree.ClassNode;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.InstalledBundle;

/** The API of a real KNIME, against which declarations and the classes compiled from them are checked. */
final class RealApi implements AutoCloseable {
    private final Map<String, Boolean> exports = new HashMap<>();
    private final URLClassLoader loader;
    private final Classes classes;

    /** {@code ours} are the project's own bundles, whose classes extend KNIME's and one another. */
    RealApi(Installation installation, List<Path> ours, Path scratch) throws IOException {
        for (InstalledBundle bundle : installation.bundles()) {
            bundle.exports().forEach((name, open) -> exports.merge(name, open, Boolean::logicalOr));
        }
        List<Path> classPath = new ArrayList<>(installation.classPath(scratch));
        classPath.addAll(ours);
        URL[] urls = new URL[classPath.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = classPath.get(i).toUri().toURL();
        }
        loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        classes = new Classes(loader);
    }

    /** One line for each way in which a declaration in the jar or folder promises what KNIME does not have. */
    List<String> mismatches(Path declarations) throws IOException {
        List<String> problems = new ArrayList<>();
        for (ClassNode declared : Classes.in(declarations)) {
            List<String> found = classes.find(declared.name)
                    .map(real -> new DeclarationCheck(classes, declared, real).problems())
                    .orElse(List.of("does not exist"));
            found.forEach(problem -> problems.add(declared.name + ": " + problem));
            String pkg =
                    declared.name.substring(0, declared.name.lastIndexOf('/')).replace('/', '.');
            if (!exports.getOrDefault(pkg, false)) {
                problems.add(
                        declared.name + ": its package is " + (exports.containsKey(pkg) ? "internal" : "not exported"));
            }
        }
        return problems;
    }

    /** One line for each way in which a class in the jar or folder would fail as a subtype of KNIME's types. */
    List<String> brokenSubtypes(Path compiled) throws IOException {
        List<String> problems = new ArrayList<>();
        for (ClassNode type : Classes.in(compiled)) {
            new SubtypeCheck(classes, type).problems().forEach(problem -> problems.add(type.name + ": " + problem));
        }
        return problems;
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
