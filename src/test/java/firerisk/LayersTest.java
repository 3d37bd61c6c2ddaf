package firerisk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("firerisk");

    /** Top first. A package may import those of lower layers only. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("function", "cli", "image"),
            List.of("run"),
            List.of("report"),
            List.of("pipeline"),
            List.of("risk"),
            List.of("stage", "json"),
            List.of("outflow", "fire", "explosion", "harm", "evacuation"),
            List.of("substance"),
            List.of("method", "geometry", "sheet"),
            List.of("input"));

    @Test
    void importsPointDownOnly() {
        List<String> notBelow = new ArrayList<>();
        for (List<String> layer : LAYERS) {
            notBelow.addAll(layer);
            for (String name : layer) {
                String[] forbidden = notBelow.stream()
                        .filter(other -> !other.equals(name))
                        .map(LayersTest::pattern)
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void everyPackageHasItsLayer() {
        String[] known =
                LAYERS.stream().flatMap(List::stream).map(LayersTest::pattern).toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(known)
                .should()
                .haveNameNotMatching("firerisk\\.Main")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("firerisk.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void frameworksStayAtTheDoors() {
        confine("com.fasterxml.jackson..", "firerisk.json", "firerisk.function");
        confine("org.yaml..", "firerisk.json");
        confine("io.quarkus..", "firerisk", "firerisk.function");
        confine("picocli..", "firerisk.cli");
        confine("java.nio.file..", "firerisk.cli", "firerisk.image");
        confine("software.amazon..", "firerisk.function", "firerisk.image");
    }

    /** The native program has no AWT. */
    @Test
    void nothingDrawsWithAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..")
                .check(PRODUCT);
    }

    /** Math may round these differently on another JVM or processor, and results must agree to the byte. */
    @Test
    void transcendentalFunctionsAreStrict() {
        DescribedPredicate<JavaMethodCall> loose = DescribedPredicate.describe(
                "it is one of Math's that vary",
                call -> call.getTargetOwner().isEquivalentTo(Math.class)
                        && call.getName().matches("pow|exp.*|log.*|a?(sin|cos|tan).*|cbrt|hypot"));
        noClasses().should().callMethodWhere(loose).check(PRODUCT);
    }

    private static void confine(String library, String... packages) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    private static String pattern(String name) {
        return "firerisk." + name + "..";
    }
}
