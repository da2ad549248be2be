package org.selinf.it.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selinf.it.harness.Archives;
import org.selinf.it.harness.Installation;
import org.selinf.it.harness.Javac;
import org.selinf.it.harness.MockInstallation;

/** Each rule of the declaration check fails when it should, on a mock KNIME whose classes are in a nested jar. */
class RealApiTest {
    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        # real | declared | problem
        class T {} | interface T {} | is a class, declared as an interface
        final class T {} | record T() {} | is not a subtype of java/lang/Record
        final class T {} | class T {} | the type is final
        abstract class T {} | class T {} | the type is abstract
        class T {} | class T { public interface N {} } | does not exist
        class T { public class N { N() {} } } | class T { public static class N { N() {} } } | the type is not static
        class T {} | class T implements Cloneable {} | is not a subtype of java/lang/Cloneable
        class T extends Exception {} | class T extends Error {} | is not a subtype of java/lang/Error
        interface T { int m(); } | interface T { long m(); } | has no method m()J
        class T { public T(int i) {} } | class T {} | has no method <init>()V
        class T { public static void m() {} } | class T { public void m() {} } | method m()V is static
        class T { protected void m() {} } | class T { public void m() {} } | method m()V is less visible than declared
        class T { public final void m() {} } | class T { public void m() {} } | method m()V is final
        class T { public int f; } | class T { public long f; } | has no field f J
        interface T { int F = 1; } | interface T { int F = 2; } | field F I has the value 1, declared as 2
        enum T { A } | enum T { A, B } | has no field B Lapi/T;
        enum T { A; public static final T B = A; } | enum T { A, B } | is an enum constant on one side only
        @interface T { int a(); } | @interface T {} | requires the element a
        @interface T { int a(); } | @interface T { int a() default 1; } | requires the element a
        @interface T {} | @interface T { int a(); } | has no method a()I
        @Retention(RetentionPolicy.RUNTIME) @interface T {} | @interface T {} | has retention RUNTIME, declared as CLASS
        @Target(ElementType.FIELD) @interface T {} | @Target(ElementType.TYPE) @interface T {} | applies only to [FIELD]
        @interface T { @interface C { T[] value(); } } \
            | @Repeatable(T.C.class) @interface T { @interface C { T[] value(); } } | is not repeatable in Lapi/T$C;
        """)
    void reportsAFalseDeclaration(String real, String declared, String problem) throws IOException {
        try (RealApi api = knime(real, "api")) {
            assertThat(api.mismatches(compile("declared", "T", declared)))
                    .singleElement()
                    .asString()
                    .endsWith(problem);
        }
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
        # real | declared
        interface T { int F = 1; void m(); void n(); } | interface T { int F = 1; void m(); }
        class T extends java.util.ArrayList<T> {} | class T implements Cloneable { public void clear() {} }
        enum T { A {}, B } | enum T { B }
        @interface T { int a(); int b() default 1; } | @interface T { int a(); }
        record T() {} | final class T {}
        """)
    void acceptsADeclarationThatLeavesThingsOut(String real, String declared) throws IOException {
        try (RealApi api = knime(real, "api")) {
            assertThat(api.mismatches(compile("declared", "T", declared))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"api;x-internal:=true, internal", "api;x-friends:=other, internal", "other, not exported"})
    void reportsAPackageThatIsNotForUs(String export, String problem) throws IOException {
        try (RealApi api = knime("class T {}", export)) {
            assertThat(api.mismatches(compile("declared", "T", "class T {}")))
                    .containsExactly("api/T: its package is " + problem);
        }
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', textBlock = """
        # real | declared | ours | problem
        interface T { void m(); } | interface T {} | class U implements T {} | does not implement m()V
        abstract class T implements Runnable {} | abstract class T {} | class U extends T {} | does not implement run()V
        class T { public final void m() {} } | class T {} | class U extends T { void m() {} } \
            | overrides the final method m()V
        sealed interface T { record R() implements T {} } | interface T {} | class U implements T {} \
            | extends the sealed type api/T
        interface T { void m(); void n(); } | interface T { void m(); } | class U { T t = () -> {}; } \
            | a lambda for api/T does not implement n()V
        interface T extends Runnable { default void run() {} } | interface T {} | class U implements T {} |
        interface T { void m(); boolean equals(Object o); } | interface T { void m(); } | class U { T t = () -> {}; } |
        """)
    void checksOurSubtypes(String real, String declared, String ours, String problem) throws IOException {
        Path compiled = compile("ours", "U", ours, compile("declared", "T", declared));
        try (RealApi api = knime(real, "api")) {
            assertThat(api.brokenSubtypes(compiled))
                    .isEqualTo(problem == null ? List.of() : List.of("api/U: " + problem));
        }
    }

    private RealApi knime(String source, String export) throws IOException {
        byte[] nested = Archives.bundle("nested", Map.of(), Archives.read(compile("real", "T", source)));
        byte[] core = Archives.bundle(
                "org.knime.core",
                Map.of("Export-Package", export, "Bundle-ClassPath", ".,absent/,lib/core.jar"),
                Map.of("lib/core.jar", nested));
        Path home = MockInstallation.create(folder.resolve("knime"), "knime", "", core);
        return new RealApi(Installation.at(home), List.of(), folder.resolve("unpacked"));
    }

    private Path compile(String side, String name, String source, Path... classPath) throws IOException {
        Path sources = Files.createDirectories(folder.resolve(side));
        Files.writeString(
                sources.resolve(name + ".java"), "package api; import java.lang.annotation.*; public " + source);
        return Javac.compile(sources, List.of(classPath), sources.resolve("classes"));
    }
}
