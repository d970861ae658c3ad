package app.tiffin;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.cli.Tiffin;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** A package may use those on the lines below its own, and no others. */
    private static final List<List<String>> ORDER = List.of(
            List.of("cli"),
            List.of("http", "inbox", "sandbox"),
            List.of("imports"),
            List.of("accounts", "memory", "webhook", "access"),
            List.of("lunchmoney", "match"),
            List.of("quota", "category"),
            List.of("statement"),
            List.of("storage", "net"),
            List.of("budget", "settings", "text"));

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/$") && !location.contains("/%24"))
            .importUrl(Tiffin.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void dependenciesPointDownwards() {
        List<String> above = new ArrayList<>();
        for (List<String> line : ORDER) {
            above.addAll(line);
            for (String name : line) {
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(above.stream().filter(other -> !other.equals(name))))
                        .check(SOURCE);
            }
        }
    }

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(SOURCE.getPackage("app.tiffin").getSubpackages())
                .extracting(found -> found.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(
                        ORDER.stream().flatMap(List::stream).toList());
    }

    /** Nested classes count too, so that a search for a name finds one class. */
    @Test
    void noTwoClassesShareAName() {
        List<String> namedByTools = List.of("", "package-info", "Intercepted");
        assertThat(SOURCE.stream().map(JavaClass::getSimpleName).filter(name -> !namedByTools.contains(name)))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    @Test
    void theStagesOfAnImportFormNoCycle() {
        slices().matching("app.tiffin.imports.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    /** A slice for each package, so the model in {@code statement} itself may not use the packages above it either. */
    @Test
    void thePackagesOfTheReaderFormNoCycle() {
        slices().matching("app.tiffin.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE.that(resideInAPackage("app.tiffin.statement..")));
    }

    @Test
    void readingCategorisingAndMatchingArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(Stream.of("statement", "category", "match", "budget", "text")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.micronaut..", "jakarta..", "java.sql..")
                .check(SOURCE);
    }

    /** They interrupt their work when a listener leaves, and an interrupted read closes H2's file for everyone. */
    @Test
    void nothingRunsOnReactorsSchedulers() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("reactor.core.scheduler..")
                .check(SOURCE);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "app.tiffin." + name + "..").toArray(String[]::new);
    }
}
