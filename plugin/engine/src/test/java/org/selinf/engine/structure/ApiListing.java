package org.selinf.engine.structure;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Lists the public API of the engine on the class path, one promise to callers on each line. A later engine keeps the
 * promises if its listing has every line. {@code src/test/resources/api/record} runs this on a release.
 */
final class ApiListing {

    private static final String ROOT = "org.selinf.engine";
    private static final Set<String> PACKAGES =
            Set.of(ROOT, ROOT + ".options", ROOT + ".result", ROOT + ".run", ROOT + ".table", ROOT + ".report");

    private ApiListing() {}

    public static void main(String[] arguments) {
        ofEngine().forEach(System.out::println);
    }

    static SortedSet<String> ofEngine() {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(ROOT).stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName()))
                        .map(JavaClass::reflect)
                        .filter(ApiListing::isVisible)
                        .forEach(type -> promises(type).forEach(promise -> lines.add(name(type) + promise)));
        return lines;
    }

    static SortedSet<String> promises(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>();
        lines.add(" is " + kind(type));
        for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
            if (each != type) {
                lines.add(" is a " + name(each));
            }
            if (!each.getName().startsWith("java.")) {
                Arrays.stream(each.getGenericInterfaces()).forEach(parent -> lines.add(" is a " + name(parent)));
            }
        }
        if (!type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            lines.add(" can be extended");
            lines.add(" must implement " + abstractMethods(type));
        }
        // Only the engine makes results, so their records may gain components.
        if (!(type.isRecord() && type.getPackageName().equals(ROOT + ".result"))) {
            for (Constructor<?> constructor : type.getConstructors()) {
                lines.add(" has new" + parameters(constructor));
            }
        }
        for (Field field : type.getFields()) {
            lines.add(" has " + binding(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            if (!method.isSynthetic() && !method.getDeclaringClass().getName().startsWith("java.")) {
                lines.add(" has " + binding(method.getModifiers()) + name(method.getGenericReturnType()) + " "
                        + method.getName() + parameters(method));
            }
        }
        return lines;
    }

    private static List<String> abstractMethods(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + parameters(method))
                .sorted()
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "an interface";
        }
        return !type.isEnum() && Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
    }

    private static String binding(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return "(" + names(executable.getGenericParameterTypes()) + ")" + (executable.isVarArgs() ? " varargs" : "")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(ApiListing::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replace(ROOT + ".", "").replace("java.lang.", "");
    }
}
