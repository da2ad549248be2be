package org.selinf.engine.structure;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order of packages that docs/architecture.md gives. */
class PackageOrderTest {
    private static final String ROOT = "org.selinf.engine";
    private static final List<String> ORDER = List.of(
            "support",
            "check",
            "cells",
            "data",
            "fit",
            "family",
            "covariance",
            "select",
            "law",
            "infer",
            "predict",
            "simulate",
            "store",
            "wording",
            "tables",
            "plots",
            "pages",
            "terminal");
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void everyInternalPackageHasAPlaceInTheOrder() {
        classes()
                .that()
                .resideInAPackage(ROOT + ".internal..")
                .should()
                .resideInAnyPackage(internal(ORDER))
                .check(ENGINE);
    }

    @Test
    void anInternalPackageDependsOnlyOnEarlierOnes() {
        for (int later = 1; later < ORDER.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(internal(ORDER.subList(0, later)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(internal(List.of(ORDER.get(later))))
                    .check(ENGINE);
        }
    }

    private static String[] internal(List<String> names) {
        return names.stream().map(name -> ROOT + ".internal." + name + "..").toArray(String[]::new);
    }
}
