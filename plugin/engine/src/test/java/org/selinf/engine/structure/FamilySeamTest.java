package org.selinf.engine.structure;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.selinf.engine.internal.family.Families;
import org.selinf.engine.options.Family;

/** No code outside the families asks which family it has. */
class FamilySeamTest {
    /** A switch calls {@code ordinal}. */
    private static final Set<String> TELLING = Set.of("ordinal", "valueOf", "compareTo");

    private static final ArchRule RULE = noClasses()
            .that()
            .resideOutsideOfPackages("org.selinf.engine.internal.family..", "org.selinf.engine.options")
            .should()
            .accessTargetWhere(DescribedPredicate.describe("it tells one family from another", FamilySeamTest::tells));

    static final class Compares {
        boolean ask(Family family) {
            return family == Family.COX;
        }
    }

    static final class Switches {
        boolean ask(Family family) {
            return switch (family) {
                case COX -> true;
                default -> false;
            };
        }
    }

    static final class Delegates {
        Object ask(Family family) {
            return Families.of(family).words();
        }
    }

    private static boolean tells(JavaAccess<?> access) {
        return equivalentTo(Family.class).test(access.getTargetOwner())
                && (access instanceof JavaFieldAccess || TELLING.contains(access.getName()));
    }

    @Test
    void theEngineAsksTheFamilyObject() {
        JavaClasses engine = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.selinf.engine");
        RULE.check(engine);
        RULE.check(new ClassFileImporter().importClasses(Delegates.class));
    }

    @ParameterizedTest
    @ValueSource(classes = {Compares.class, Switches.class})
    void theRuleNoticesAQuestion(Class<?> asker) {
        assertThat(RULE.evaluate(new ClassFileImporter().importClasses(asker)).hasViolation())
                .isTrue();
    }
}
