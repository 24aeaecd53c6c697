package org.vbdjme;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.List;
import java.util.stream.Stream;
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
        "memento, com.jme3.math",
        "mesh, com.jme3.math",
        "backend, org.vbdjme.mesh com.jme3.math",
        "backend.jvm, org.vbdjme.backend org.vbdjme.mesh com.jme3.math",
        "backend.opencl, org.vbdjme.backend org.vbdjme.mesh com.jme3.math org.jocl",
        "sim.., org.vbdjme.backend org.vbdjme.mesh com.jme3.math",
        "scene, org.vbdjme.sim.. org.vbdjme.mesh com.jme3..",
        "bridge, org.vbdjme.sim.. com.jme3..",
        "minie, org.vbdjme org.vbdjme.bridge org.vbdjme.sim.. org.vbdjme.mesh com.jme3..",
        "io, org.vbdjme.mesh com.jme3.asset"
    })
    void aPackageUsesOnlyWhatLiesBelowIt(String name, String allowed) {
        String own = "org.vbdjme." + name;
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage((own + " java.. org.jspecify.. org.vbdjme.memento " + allowed).split(" "))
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

    /** Whatever a public signature names is promised to games along with it. */
    @Test
    void thePublicApiNamesNothingInternal() {
        String api = "org\\.vbdjme\\.((minie\\.)?[^.]+|mesh\\.TetMesh|io\\.TetLoaders.*)";
        assertEquals(
                List.of(),
                PLUGIN.stream()
                        .filter(type -> type.getName().matches(api))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> type.getEnclosingClass().stream()
                                .allMatch(outer -> outer.getModifiers().contains(JavaModifier.PUBLIC)))
                        .flatMap(type -> type.getAllMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .map(JavaClass::getName)
                                .anyMatch(name -> name.startsWith("org.vbdjme.") && !name.matches(api)))
                        .toList());
    }

    @Test
    void allThatItUsesOfJmeIsInTheSdksVersion() throws IOException {
        try (URLClassLoader sdk = SdkTest.sdkLoader()) {
            assertEquals(
                    List.of(),
                    PLUGIN.stream()
                            .flatMap(type -> type.getAccessesFromSelf().stream())
                            .flatMap(access -> access.getTarget().resolveMember().stream())
                            .filter(member -> member.getOwner().getName().matches("com\\.jme3\\.(?!bullet|terrain).*"))
                            .distinct()
                            .filter(member -> !isIn(sdk, member))
                            .toList());
        }
    }

    private static boolean isIn(ClassLoader loader, JavaMember member) {
        try {
            for (Class<?> type = loader.loadClass(member.getOwner().getName());
                    type != null;
                    type = type.getSuperclass()) {
                String signature = withoutOwner(member.reflect());
                if (Stream.<Member[]>of(
                                type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
                        .flatMap(Stream::of)
                        .anyMatch(other -> withoutOwner(other).equals(signature))) {
                    return true;
                }
            }
            return false;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static String withoutOwner(Member member) {
        return member.getName()
                + (member instanceof Executable code ? List.of(code.getParameterTypes()) : "")
                + (member instanceof Method method ? method.getReturnType() : "");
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
