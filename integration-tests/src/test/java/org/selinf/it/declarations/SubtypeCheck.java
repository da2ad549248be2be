package org.selinf.it.declarations;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.selinf.it.declarations.Classes.has;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds where one of our classes, or a lambda in it, is hurt by what the declarations leave out. */
final class SubtypeCheck {
    private final Classes classes;
    private final ClassNode type;
    private final List<String> problems = new ArrayList<>();

    SubtypeCheck(Classes classes, ClassNode type) {
        this.classes = classes;
        this.type = type;
    }

    List<String> problems() {
        if (!has(type.access, ACC_ABSTRACT)) {
            abstractMethods(type).forEach(method -> problems.add("does not implement " + method));
        }
        checkSealedSupertypes();
        Map<String, MethodNode> inherited =
                classes.instanceMethods(classes.find(type.superName).orElseThrow());
        for (MethodNode method : type.methods) {
            MethodNode overridden = inherited.get(Classes.key(method));
            if (overridden != null
                    && has(overridden.access, ACC_FINAL)
                    && !has(method.access, ACC_PRIVATE | ACC_STATIC)) {
                problems.add("overrides the final method " + Classes.key(method));
            }
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode call
                        && call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
                    checkLambda(call);
                }
            }
        }
        return problems;
    }

    private Stream<String> abstractMethods(ClassNode owner) {
        return classes.instanceMethods(owner).values().stream()
                .filter(method -> has(method.access, ACC_ABSTRACT))
                .map(Classes::key);
    }

    private void checkSealedSupertypes() {
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
                .map(name -> classes.find(name).orElseThrow())
                .filter(parent -> parent.permittedSubclasses != null && !parent.permittedSubclasses.contains(type.name))
                .forEach(parent -> problems.add("extends the sealed type " + parent.name));
    }

    private void checkLambda(InvokeDynamicInsnNode lambda) {
        String target = Type.getReturnType(lambda.desc).getInternalName();
        String implemented = lambda.name + ((Type) lambda.bsmArgs[0]).getDescriptor();
        abstractMethods(classes.find(target).orElseThrow())
                .filter(method -> !method.equals(implemented))
                .forEach(method -> problems.add("a lambda for " + target + " does not implement " + method));
    }
}
