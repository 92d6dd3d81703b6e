package narrowsieve.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import narrowsieve.cli.Main;
import narrowsieve.internal.formats.Format;
import narrowsieve.internal.run.Run;
import org.junit.jupiter.api.Test;

class PackagesTest {
    /** The public packages are left out: they call the internal ones, which use their options and enums. */
    @Test
    void internalPackagesHaveNoCycles() {
        // Reading the JDK's classes would take most of the time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        JavaClasses internal = new ClassFileImporter()
                .importPackages("narrowsieve")
                .that(DescribedPredicate.not(resideInAnyPackage("narrowsieve", "narrowsieve.simd")));
        Stream.of(Run.class, Format.class, Main.class).forEach(type -> assertTrue(internal.contain(type)));
        slices().matching("narrowsieve.(**)").should().beFreeOfCycles().check(internal);
    }

    @Test
    void everyPackageSaysItsJobAndHasAtMost35Files() throws IOException {
        List<Path> undescribed = new ArrayList<>();
        for (String module : List.of("simd", "engine", "formats", "cli", "spark", "tests")) {
            try (Stream<Path> files = Files.walk(Launch.ROOT.resolve(module).resolve("src/main/java/narrowsieve"))) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()))
                        .forEach((folder, count) -> {
                            assertTrue(count <= 35, folder + " has " + count + " files");
                            if (Files.notExists(folder.resolve("package-info.java"))) {
                                undescribed.add(Launch.ROOT.relativize(folder));
                            }
                        });
            }
        }
        assertEquals(List.of(), undescribed);
    }
}
