package org.selinf.it.declarations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.selinf.it.harness.Archives;

/** Class files found through a class loader. They are read, never loaded, so no KNIME code runs. */
final class Classes {
    private final ClassLoader loader;
    private final Map<String, Optional<ClassNode>> cache = new HashMap<>();

    Classes(ClassLoader loader) {
        this.loader = loader;
    }

    /** Every class of a jar or a folder. */
    static List<ClassNode> in(Path source) throws IOException {
        return Archives.read(source).entrySet().stream()
                .filter(entry -> entry.getKey().endsWith(".class"))
                .filter(entry -> !entry.getKey().endsWith("package-info.class"))
                .map(entry -> parse(entry.getValue()))
                .toList();
    }

    private static ClassNode parse(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return type;
    }

    Optional<ClassNode> find(String internalName) {
        return cache.computeIfAbsent(internalName, name -> {
            try (InputStream in = loader.getResourceAsStream(name + ".class")) {
                return in == null ? Optional.empty() : Optional.of(parse(in.readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The type and all its supertypes in the order the JVM looks for members: classes upwards, then interfaces. */
    List<ClassNode> hierarchy(ClassNode type) {
        List<ClassNode> types = new ArrayList<>(List.of(type));
        for (String parent = type.superName; parent != null; parent = types.get(types.size() - 1).superName) {
            types.add(require(parent, type));
        }
        for (int i = 0; i < types.size(); i++) {
            for (String name : types.get(i).interfaces) {
                if (types.stream().noneMatch(known -> known.name.equals(name))) {
                    types.add(require(name, type));
                }
            }
        }
        return types;
    }

    private ClassNode require(String name, ClassNode subtype) {
        return find(name)
                .orElseThrow(
                        () -> new IllegalStateException("Cannot find " + name + ", a supertype of " + subtype.name));
    }

    boolean isSubtype(ClassNode type, String supertype) {
        return hierarchy(type).stream().anyMatch(ancestor -> ancestor.name.equals(supertype));
    }

    /** The instance methods of the type, its own and inherited, by name and descriptor; overridden ones left out. */
    Map<String, MethodNode> instanceMethods(ClassNode type) {
        Map<String, MethodNode> methods = new LinkedHashMap<>();
        Map<String, ClassNode> owners = new HashMap<>();
        for (ClassNode owner : hierarchy(type)) {
            for (MethodNode method : owner.methods) {
                if (has(method.access, Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE) || method.name.equals("<init>")) {
                    continue;
                }
                ClassNode earlier = owners.get(key(method));
                if (earlier == null || takesPrecedence(owner, earlier)) {
                    methods.put(key(method), method);
                    owners.put(key(method), owner);
                }
            }
        }
        return methods;
    }

    /** An interface's method yields to that of any class, and to that of a more specific interface. */
    private boolean takesPrecedence(ClassNode later, ClassNode earlier) {
        return has(earlier.access, Opcodes.ACC_INTERFACE)
                && (!has(later.access, Opcodes.ACC_INTERFACE) || isSubtype(later, earlier.name));
    }

    static String key(MethodNode method) {
        return method.name + method.desc;
    }

    /** Whether any of the flags is set. */
    static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }
}
