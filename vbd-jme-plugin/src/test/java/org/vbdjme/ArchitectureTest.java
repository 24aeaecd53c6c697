package org.vbdjme;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The lines between the packages. */
class ArchitectureTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.vbdjme");

    /** From sim down, all that is known of jME is its vectors, so a world can be stepped with no scene. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "mesh, com.jme3.math",
        "backend, org.vbdjme.mesh com.jme3.math",
        "backend.jvm, org.vbdjme.backend org.vbdjme.mesh com.jme3.math",
        "backend.opencl, org.vbdjme.backend org.vbdjme.mesh com.jme3.math org.jocl com.sun.jna",
        "sim.., org.vbdjme.backend org.vbdjme.mesh com.jme3.math",
        "scene, org.vbdjme.sim.. org.vbdjme.mesh com.jme3..",
        "minie, org.vbdjme org.vbdjme.sim.. org.vbdjme.mesh com.jme3..",
        "io, org.vbdjme.mesh com.jme3.asset"
    })
    void aPackageUsesOnlyWhatLiesBelowIt(String name, String allowed) {
        String own = "org.vbdjme." + name;
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((own + " java.. org.jspecify.. " + allowed).split(" "))
                .check(PLUGIN);
    }

    @Test
    void theRootKnowsEachBackEndOnlyByItsDoor() {
        noClasses()
                .that()
                .resideInAPackage("org.vbdjme")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.vbdjme\\.(minie|backend\\.(jvm|opencl))\\.(?!(JavaKernels|Device)$).*")
                .check(PLUGIN);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"org.jocl.., org.vbdjme.backend.opencl", "com.jme3.bullet.., org.vbdjme.minie"})
    void aNativeLibraryIsNamedInOnePackage(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PLUGIN);
    }
}
