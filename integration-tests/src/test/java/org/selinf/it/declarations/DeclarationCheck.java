package org.selinf.it.declarations;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.selinf.it.declarations.Classes.has;
import static org.selinf.it.declarations.Classes.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Compares one declared type with the real one. A declaration may leave things out, but all it says must be true. */
final class DeclarationCheck {
    private final Classes classes;
    private final ClassNode declared;
    private final ClassNode real;
    private final List<String> problems = new ArrayList<>();

    DeclarationCheck(Classes classes, ClassNode declared, ClassNode real) {
        this.classes = classes;
        this.declared = declared;
        this.real = real;
    }

    List<String> problems() {
        if (!kind(declared).equals(kind(real))) {
            return List.of("is " + kind(real) + ", declared as " + kind(declared));
        }
        // Whether an enum is final or abstract depends only on whether its constants have bodies.
        int ignored = has(real.access, ACC_ENUM) ? ACC_FINAL | ACC_ABSTRACT : 0;
        checkModifiers("the type", access(declared), access(real) & ~ignored);
        if (has(access(real) & ~ignored, ACC_ABSTRACT) && !has(access(declared), ACC_ABSTRACT)) {
            problems.add("the type is abstract");
        }
        checkSupertypes();
        declared.fields.stream().filter(field -> isApi(field.access)).forEach(this::checkField);
        declared.methods.stream().filter(method -> isApi(method.access)).forEach(this::checkMethod);
        if (has(real.access, ACC_ANNOTATION)) {
            problems.addAll(AnnotationCheck.problems(declared, real));
        }
        return problems;
    }

    private static String kind(ClassNode type) {
        if (has(type.access, ACC_ANNOTATION)) {
            return "an annotation";
        }
        if (has(type.access, ACC_INTERFACE)) {
            return "an interface";
        }
        // A record is a class whose supertype is Record, which a declaration may leave out.
        return has(type.access, ACC_ENUM) ? "an enum" : "a class";
    }

    /** A nested type's own modifiers are in its InnerClasses entry. */
    private static int access(ClassNode type) {
        return type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name))
                .mapToInt(inner -> inner.access)
                .findFirst()
                .orElse(type.access);
    }

    private static boolean isApi(int access) {
        return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC);
    }

    private void checkModifiers(String subject, int declaredAccess, int realAccess) {
        if (visibility(realAccess) < visibility(declaredAccess)) {
            problems.add(subject + " is less visible than declared");
        }
        if (has(declaredAccess ^ realAccess, ACC_STATIC)) {
            problems.add(subject + (has(realAccess, ACC_STATIC) ? " is static" : " is not static"));
        }
        if (has(realAccess, ACC_FINAL) && !has(declaredAccess, ACC_FINAL)) {
            problems.add(subject + " is final");
        }
    }

    private static int visibility(int access) {
        return has(access, ACC_PUBLIC) ? 2 : has(access, ACC_PROTECTED) ? 1 : 0;
    }

    private void checkSupertypes() {
        Stream.concat(Stream.of(declared.superName), declared.interfaces.stream())
                .filter(supertype -> !classes.isSubtype(real, supertype))
                .forEach(supertype -> problems.add("is not a subtype of " + supertype));
    }

    private void checkField(FieldNode field) {
        String subject = "field " + field.name + " " + field.desc;
        Optional<FieldNode> match = classes.hierarchy(real).stream()
                .flatMap(type -> type.fields.stream())
                .filter(candidate -> candidate.name.equals(field.name) && candidate.desc.equals(field.desc))
                .findFirst();
        if (match.isEmpty()) {
            problems.add("has no " + subject);
            return;
        }
        checkModifiers(subject, field.access, match.get().access);
        if (has(field.access ^ match.get().access, ACC_ENUM)) {
            problems.add(subject + " is an enum constant on one side only");
        }
        // The compiler copies a declared constant into our classes.
        if (field.value != null && !field.value.equals(match.get().value)) {
            problems.add(subject + " has the value " + match.get().value + ", declared as " + field.value);
        }
    }

    private void checkMethod(MethodNode method) {
        String subject = "method " + key(method);
        Optional<MethodNode> match = classes.hierarchy(real).stream()
                .flatMap(
                        type -> type.methods.stream().filter(candidate -> type == real || isInherited(type, candidate)))
                .filter(candidate -> key(candidate).equals(key(method)))
                .findFirst();
        if (match.isEmpty()) {
            problems.add("has no " + subject);
            return;
        }
        int cannotBeOverridden = has(declared.access, ACC_FINAL) || has(method.access, ACC_STATIC) ? ACC_FINAL : 0;
        checkModifiers(subject, method.access | cannotBeOverridden, match.get().access);
    }

    private static boolean isInherited(ClassNode owner, MethodNode method) {
        return !method.name.equals("<init>") && !(has(owner.access, ACC_INTERFACE) && has(method.access, ACC_STATIC));
    }
}
