package org.scomber.validation;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org/scomber/validation/"))
            .importPackages("org.scomber");
    private static final String[] LIBRARIES = {"org.scomber", "org.scomber.internal..", "org.scomber.ad.."};

    @Test
    void onlyTheKernelsUseTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.scomber.ad.internal.kernels")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(PRODUCT);
    }

    @Test
    void adKnowsNothingOfFish() {
        classes()
                .that()
                .resideInAPackage("org.scomber.ad..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.scomber.ad..", "java..", "jdk..", "org.agrona..", "org.ejml..", "org.jspecify..", "")
                .check(PRODUCT);
    }

    @Test
    void theInsideOfAdIsItsOwn() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.scomber.ad..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.scomber.ad.internal..")
                .check(PRODUCT);
    }

    @Test
    void thePartsOfAdFormNoCycle() {
        slices().matching("org.scomber.ad.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void noFamilyUsesAnother() {
        slices().matching("org.scomber.internal.(sam|scaa|vpa|lengthage|lengthcohort)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void theLibrariesKnowNothingOfTheCommandLine() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.scomber.cli..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void theLibrariesNeverPrintOrExit() {
        noClasses()
                .that()
                .resideInAnyPackage(LIBRARIES)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethodWhere(describe("it ends the process", ArchitectureTest::exits))
                .check(PRODUCT);
    }

    @Test
    void nothingOpensASocket() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(net|nio\\.channels)\\..*(Socket|Http|Datagram).*")
                .check(PRODUCT);
    }

    private static boolean exits(JavaMethodCall call) {
        return Set.of("java.lang.System", "java.lang.Runtime")
                        .contains(call.getTargetOwner().getName())
                && Set.of("exit", "halt").contains(call.getName());
    }
}
