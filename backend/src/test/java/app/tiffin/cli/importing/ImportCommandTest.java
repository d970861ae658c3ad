package app.tiffin.cli.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.Service;
import app.tiffin.hosted.CommandRun;
import app.tiffin.hosted.Environment;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.settings.Variables;
import app.tiffin.statement.pdf.PdfWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The tests share one service and one budget, so each has a year, and where it matters a header, of its own. */
@Timeout(120)
class ImportCommandTest {

    private static final String HEADER = "Date,Description,Amount";
    private static final String INTO_CHECKING = "--account Checking --sign out-is-negative";
    private static final Faults FAULTS = new Faults();
    private static final SandboxBudget BUDGET = SandboxBudget.empty();

    private static Sandbox sandbox;
    private static Map<String, String> environment;
    private static Service service;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path data) {
        sandbox = Sandbox.start(BUDGET, AmpleLimit.AMPLE, FAULTS);
        environment = environmentOn(data, Sandbox.TOKEN);
        service = Service.start(environment);
    }

    @AfterAll
    static void stop() {
        service.close();
        sandbox.close();
    }

    @Test
    void rowsArriveOnceAndDuplicatesAreNoFailure() throws IOException {
        Path file = file(HEADER, "2001-03-14,CORNER BAKERY,-4.50", "2001-03-15,PAYROLL,900.00");

        CommandRun first = run(null, INTO_CHECKING + " --yes", file);
        CommandRun again = run(null, INTO_CHECKING, file);

        assertThat(first.out())
                .contains("Corner Bakery", "2 sent, 0 duplicate, 0 left out.")
                .doesNotContain("\r[");
        assertThat(again.out()).contains("0 sent, 2 duplicate, 0 left out.");
        assertThat(List.of(first.status(), again.status())).containsOnly(0);
        assertThat(importedIn(2001)).hasSize(2);
    }

    @Test
    void aDryRunLeavesNothingBehind() throws IOException {
        int before = importsKept();

        CommandRun run = run(null, INTO_CHECKING + " --dry-run --yes", file(HEADER, "2002-03-14,BAKERY,-4.50"));

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("1 new, 0 duplicate", "dry run");
        assertThat(importedIn(2002)).isEmpty();
        assertThat(importsKept()).isEqualTo(before);
    }

    @Test
    void howAFileWasReadIsSaidWhenAskedFor() throws IOException {
        Path file = file(HEADER, "2002-03-14,BAKERY,-4.50");

        assertThat(run(null, INTO_CHECKING + " --dry-run", file).out()).doesNotContain("UTF-8");
        assertThat(run(null, INTO_CHECKING + " --dry-run --explain", file).out())
                .contains("UTF-8");
    }

    @Test
    void aDryRunMayCreateNothing() throws IOException {
        CommandRun run = run(null, "--dry-run --account create:Extra", file(HEADER, "2002-03-14,BAKERY,-4.50"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("A dry run cannot create");
    }

    @Test
    void nothingIsSentWithoutAYes() throws IOException {
        Path file = file(HEADER, "2003-03-14,BAKERY,-4.50");

        CommandRun script = run(null, INTO_CHECKING, file);
        CommandRun person = run("\n", INTO_CHECKING, file);

        assertThat(script.err()).contains("--yes");
        assertThat(person.out()).contains("Send 1 row? [y/N]");
        assertThat(List.of(script.status(), person.status())).containsOnly(1);
        assertThat(importedIn(2003)).isEmpty();
    }

    @Test
    void aLockedPdfAsksAPersonForItsPasswordAndTellsAScriptTheFlag() throws IOException {
        String text = """
         Date         Description         Debit     Credit    Balance
         1999-03-02   WATER BOARD         31.10                 68.90
         1999-03-14   NORTHWIND LABS                900.00     968.90
         """;
        Path file = Files.write(folder.resolve("locked.pdf"), PdfWriter.locked(text, "sesame", 256));

        CommandRun script = run(null, "--account Checking --yes", file);
        CommandRun person = run("mistyped\nsesame\n", "--account Checking --yes", file);

        assertThat(script.out()).contains("--password");
        assertThat(person.out()).contains("still locked").doesNotContain("sesame");
        assertThat(importedIn(1999)).hasSize(2);
    }

    @Test
    void aScriptIsToldTheFlagThatAnswersEachQuestion() throws IOException {
        CommandRun run = run(null, "--yes --sign out-is-negative", file("Day,Payee,Amount", "03/04/2004,BAKERY,-4.50"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("--date-order dmy", "--date-order mdy", "--account NAME");
    }

    @Test
    void aPersonIsAskedUntilTheAnswerIsOneOfTheOptions() throws IOException {
        Path file = file("Posted,Payee,Amount", "03/04/2005,BAKERY,-4.50");

        CommandRun run = run("\n7\n1\n1\nyes\n", "--sign out-is-negative", file);

        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(run.out()).contains("Which account", "\r[");
        // Their order follows what the other tests have imported.
        String first = run.out().replaceFirst("(?s).*Which account.*?1\\) ([^\r\n]*).*", "$1");
        assertThat(importedIn(2005)).extracting(SandboxTransaction::account).containsExactly(first);
    }

    @Test
    void eachOfAFilesAccountsGoesWhereItIsMapped() throws IOException {
        Path file = file(HEADER + ",Account Name", "2006-03-14,BAKERY,-4.50,Blue", "2006-03-15,FLORIST,-9.00,Green");

        CommandRun run =
                run(null, "-y --sign out-is-negative --map-account Blue=Savings --map-account Green=create", file);

        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(importedIn(2006)).extracting(SandboxTransaction::account).containsExactly("Savings", "Green");
    }

    @Test
    void anAccountThatIsMappedIsNotAlsoCreatedAndAMisspeltOneStopsTheFile() throws IOException {
        Path file = file(HEADER + ",Account Name", "2012-03-14,BAKERY,-4.50,Rainy", "2012-03-15,FLORIST,-9.00,Holiday");
        String flags = "-y --sign out-is-negative --create-accounts --map-account ";

        assertThat(run(null, flags + "Rainey=Savings", file).err())
                .contains("no account \"Rainey\", only Rainy, Holiday");
        run(null, flags + "Rainy=Savings", file);

        assertThat(importedIn(2012)).extracting(SandboxTransaction::account).containsExactly("Savings", "Holiday");
        assertThat(service.context().getBean(Connection.class).foreground().accounts())
                .noneMatch(account -> account.name().equals("Rainy"));
    }

    @Test
    void whatIsLeftOutIsListedWithItsReasonAndFailsTheCommand() throws IOException {
        FAULTS.refuseAmount("-777.77");
        BUDGET.add("Checking", "2007-03-17", "Dentist", "-80.00");
        Path file = file(
                HEADER,
                "2007-03-14,BAKERY,-4.50",
                "2007-03-15,FLORIST,-777.77",
                "2007-03-16,GARAGE,lots",
                "2007-03-17,HARDWARE,-80.00",
                "2007-03-18,KIOSK,-1.00",
                "2007-03-19,TAILOR,-2.00");

        CommandRun run = run(null, INTO_CHECKING + " --yes", file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("3 sent, 0 duplicate, 3 left out.")
                .containsPattern("Line 3 .*must be a number")
                .containsPattern("Line 4.*lots")
                .containsPattern("Line 5 .*\"Dentist\" of 2007-03-17");
    }

    @Test
    void aPersonMaySendARowThatIsHeld() throws IOException {
        BUDGET.add("Checking", "2008-03-17", "Dentist", "-80.00");

        CommandRun run = run("y\ny\n", INTO_CHECKING, file(HEADER, "2008-03-17,HARDWARE,-80.00"));

        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(importedIn(2008)).hasSize(1);
    }

    @Test
    void aBadFileGetsOneSentenceAndTheNextStillGoes() throws IOException {
        Path missing = folder.resolve("missing.csv");

        CommandRun run = run(
                null,
                INTO_CHECKING + " -y",
                missing,
                folder,
                file(),
                file("%PDF-1.7"),
                file(HEADER, "2009-03-14,BAKERY,-4.50"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo(missing + ": There is no such file."),
                        line -> assertThat(line).contains("folder"),
                        line -> assertThat(line).contains("empty"),
                        line -> assertThat(line).contains("PDF"));
        assertThat(importedIn(2009)).hasSize(1);
    }

    @Test
    void aFilesTextCannotSteerTheTerminal() throws IOException {
        Path file = file(HEADER + ",Account Name", "2010-03-14,\u202EBAKERY,-4.50,Gold\u001B[2J");

        CommandRun run = run(null, INTO_CHECKING + " --dry-run", file);

        assertThat(run.out()).contains("Gold").doesNotContain("\u001B", "\u202E");
    }

    @Test
    void withNoServiceRunningItStartsItsOwnAndNamesAWrongToken(@TempDir Path data) throws IOException {
        Path file = file(HEADER, "2011-03-14,BAKERY,-4.50");

        CommandRun run = run(environmentOn(data, "wrong"), null, INTO_CHECKING + " -y", file);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("refused the token");
    }

    @Test
    void overlappingFilesArriveOnceAndTheFirstsLayoutAnswersTheSecondsQuestion() throws IOException {
        Path ambiguous = file("Booked,Text,Amount", "02/03/2013,FLORIST,-9.00", "04/03/2013,KIOSK,-1.00");
        Path plain = file("Booked,Text,Amount", "25/02/2013,BAKERY,-4.50", "02/03/2013,FLORIST,-9.00");

        CommandRun run = run(null, INTO_CHECKING + " --yes", ambiguous, plain);

        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(importedIn(2013)).hasSize(3);
    }

    @Test
    void rowsLeftOutByFromOrByAnEarlierDecisionAreNoFailure() throws IOException {
        Path file = file(HEADER, "2014-03-13,BAKERY,-4.50", "2014-03-14,FLORIST,-9.00", "2014-03-15,KIOSK,-1.00");

        CommandRun first = run(null, INTO_CHECKING + " --yes --from 2014-03-14", file);
        BUDGET.delete(importedIn(2014).get(0).id());
        CommandRun again = run(null, INTO_CHECKING + " --yes", file);

        assertThat(List.of(first.status(), again.status())).as(again.toString()).containsOnly(0);
        assertThat(again.out()).contains("You deleted it in Lunch Money");
        assertThat(importedIn(2014)).hasSize(2);
    }

    private static Map<String, String> environmentOn(Path data, String token) {
        return Environment.on(
                data,
                "LUNCHMONEY_URL",
                sandbox.url().toString(),
                "LUNCHMONEY_TOKEN",
                token,
                "LUNCHMONEY_REQUESTS_PER_MINUTE",
                "6000");
    }

    private Path file(String... lines) throws IOException {
        return Files.write(Files.createTempFile(folder, "statement", ".csv"), List.of(lines));
    }

    private static CommandRun run(@Nullable String typed, String flags, Path... files) {
        return run(environment, typed, flags, files);
    }

    private static CommandRun run(Map<String, String> variables, @Nullable String typed, String flags, Path... files) {
        BufferedReader keyboard = typed == null ? null : new BufferedReader(new StringReader(typed));
        ImportCommand command = new ImportCommand(
                new Variables(variables), line -> new Terminal(line.getOut(), line.getErr(), keyboard));
        String[] arguments = Stream.concat(
                        Stream.of(flags.split(" ")), Stream.of(files).map(Path::toString))
                .toArray(String[]::new);
        return CommandRun.of(command, arguments);
    }

    private static List<SandboxTransaction> importedIn(int year) {
        return BUDGET.imported().stream()
                .filter(row -> row.date().getYear() == year)
                .toList();
    }

    private static int importsKept() {
        return service.context()
                .getBean(ImportQueries.class)
                .newestFirst(0, 1000)
                .size();
    }
}
