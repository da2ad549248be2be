package org.selinf.it.declarations;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** What is special to an annotation type. Mistakes here link without error, and KNIME then misreads the annotation. */
final class AnnotationCheck {
    private AnnotationCheck() {}

    static List<String> problems(ClassNode declared, ClassNode real) {
        List<String> problems = new ArrayList<>();
        if (!retention(declared).equals(retention(real))) {
            problems.add("has retention " + retention(real) + ", declared as " + retention(declared));
        }
        Optional<List<String>> allowed = targets(real);
        if (allowed.isPresent()
                && !targets(declared).map(allowed.get()::containsAll).orElse(false)) {
            problems.add("applies only to " + allowed.get());
        }
        Optional<Object> container = meta(declared, "Repeatable");
        if (container.isPresent() && !container.equals(meta(real, "Repeatable"))) {
            problems.add("is not repeatable in " + container.get());
        }
        for (MethodNode element : real.methods) {
            if (isRequired(element)
                    && declared.methods.stream().noneMatch(own -> own.name.equals(element.name) && isRequired(own))) {
                problems.add("requires the element " + element.name);
            }
        }
        return problems;
    }

    private static boolean isRequired(MethodNode element) {
        return Classes.has(element.access, Opcodes.ACC_ABSTRACT) && element.annotationDefault == null;
    }

    private static String retention(ClassNode type) {
        return meta(type, "Retention").map(AnnotationCheck::enumConstant).orElse("CLASS");
    }

    private static Optional<List<String>> targets(ClassNode type) {
        return meta(type, "Target")
                .map(values -> ((List<?>) values)
                        .stream().map(AnnotationCheck::enumConstant).toList());
    }

    /** ASM gives an enum value as its descriptor and its name. */
    private static String enumConstant(Object value) {
        return ((String[]) value)[1];
    }

    /** The value of one of the annotations in {@code java.lang.annotation}. */
    private static Optional<Object> meta(ClassNode type, String name) {
        return Objects.requireNonNullElse(type.visibleAnnotations, List.<AnnotationNode>of()).stream()
                .filter(annotation -> annotation.desc.equals("Ljava/lang/annotation/" + name + ";"))
                .map(annotation -> annotation.values.get(1))
                .findFirst();
    }
}
