package app.tiffin.inbox;

import static app.tiffin.hosted.OwnerRequests.statement;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import app.tiffin.Service;
import app.tiffin.hosted.ManualClock;
import app.tiffin.hosted.OwnerRequests;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.statement.pdf.PdfWriter;
import app.tiffin.storage.InboxChoice;
import app.tiffin.text.Amounts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scans are made by hand, on a clock of their own. The imports that they start run for real. */
class InboxTest {

    private final ManualClock clock = new ManualClock();
    private final Sandbox sandbox = Sandbox.start(SandboxBudget.empty());
    private Service service;
    private OwnerRequests tiffin;
    private InboxScan scan;

    @TempDir
    Path data;

    @TempDir
    Path inbox;

    @BeforeEach
    void start() {
        service = Service.start(OwnerRequests.environment(data, sandbox));
        tiffin = new OwnerRequests(service.url());
        scan = scanWithNoMemory();
    }

    @AfterEach
    void stop() {
        service.close();
        sandbox.close();
    }

    @Test
    void aNewLayoutWaitsForReviewAndAKnownOneImportsByItself() throws IOException {
        Path first = drop("Checking/export.csv", statement("2026-01-15"));
        letItSettle();
        tiffin.awaitStatus(newest(), "ready");
        scan.run();
        assertThat(first).exists();
        assertThat(sandbox.budget().imported()).isEmpty();

        tiffin.request("POST /api/v1/imports/" + newest() + "/commit").json("{}");
        scanAfter("done");
        drop("Checking/export.csv", statement("2026-02-15"));
        letItSettle();
        scanAfter("done");

        assertThat(sandbox.budget().imported()).hasSize(2);
        assertThat(first).doesNotExist();
        assertThat(inbox.resolve("imported/Checking/export.csv")).hasContent(statement("2026-01-15"));
        assertThat(inbox.resolve("imported/Checking/export (2).csv")).hasContent(statement("2026-02-15"));
    }

    @Test
    void aFileIsTakenOnlyOnceItHasStoppedGrowing() throws IOException {
        Path growing = drop("march.csv", statement("2026-03-15"));
        scan.run();
        clock.advance(GrowthCheck.AFTER_A_WHOLE_LINE);
        Files.writeString(growing, "2026-03-16,HARDWARE STORE,12", APPEND);
        scan.run();
        clock.advance(GrowthCheck.AFTER_A_WHOLE_LINE);
        scan.run();
        assertThat(imports()).isEmpty();

        Files.writeString(growing, "0.00,\n", APPEND);
        letItSettle();

        tiffin.awaitStatus(newest(), "needs_input");
        assertThat(tiffin.request("GET /api/v1/imports/" + newest() + "/rows")
                        .send()
                        .body())
                .contains("\"-120.00\"");
    }

    @Test
    void aCopyThatGoesOnAfterItsFileWasMovedIsTakenAgainEvenAfterARestart() throws IOException {
        Path file = drop("Checking/march.csv", statement("2026-03-15"));
        try (OutputStream stalled = Files.newOutputStream(file, APPEND)) {
            letItSettle();
            commitNewest();
            assertThat(file).doesNotExist();

            stalled.write("2026-03-16,HARDWARE STORE,120.00,\n".getBytes(UTF_8));
        }
        scan = scanWithNoMemory();
        letItSettle();
        scanAfter("done");
        letItSettle();

        assertThat(sandbox.budget().imported()).hasSize(2);
        assertThat(imports()).hasSize(2);
        assertThat(inbox.resolve("imported/Checking/march.csv")).content().contains("HARDWARE");
    }

    @ParameterizedTest
    @CsvSource({"true, done", "false, cancelled"})
    void theRestOfACopyThatStalledWithinAnAmountCorrectsThatRow(boolean layoutKnown, String end) throws IOException {
        String header = "Date,Description,Credit,Debit\n";
        String earlier = (layoutKnown ? header : header.replace("Description", "Payee")) + "2026-02-15,BOOKS,,9.00\n";
        drop("Checking/february.csv", earlier);
        letItSettle();
        commitNewest();
        Path file = drop("Checking/march.csv", header + "2026-03-15,BAKERY,,4.50\n2026-03-16,HARDWARE STORE,,12");
        String cut;
        try (OutputStream stalled = Files.newOutputStream(file, APPEND)) {
            letItSettle();
            scanAfter(layoutKnown ? "done" : "ready");
            cut = newest();
            assertThat(tiffin.request("GET /api/v1/imports/" + cut + "/rows")
                            .send()
                            .body())
                    .contains("\"-12.00\"");

            stalled.write("0.00\n2026-03-17,FLORIST,,7.00\n".getBytes(UTF_8));
        }
        List<Long> sentBefore =
                sandbox.budget().imported().stream().map(row -> row.id()).toList();
        letItSettle();
        if (!layoutKnown) {
            commitNewest();
        }
        scanAfter("done");
        scanAfter("done");

        tiffin.awaitStatus(cut, end);
        assertThat(sandbox.budget().imported())
                .extracting(row -> Amounts.text(row.amount()))
                .containsExactlyInAnyOrder("-9.00", "-4.50", "-120.00", "-7.00");
        assertThat(sandbox.budget().imported()).extracting(row -> row.id()).containsAll(sentBefore);
        assertThat(inbox.resolve("imported/Checking/march.csv")).content().contains("FLORIST");
    }

    @Test
    void aFileThatACopyHasMadeRoomForIsTakenOnceItIsFilled() throws IOException {
        String whole = statement("2026-03-15") + "2026-03-16,HARDWARE STORE,120.00,\n";
        int copied = whole.indexOf("2026-03-16");
        Path file = drop("march.csv", whole.substring(0, copied) + "\0".repeat(whole.length() - copied));
        letItSettle();
        letItSettle();
        assertThat(imports()).isEmpty();

        Files.writeString(file, whole);
        letItSettle();

        tiffin.awaitStatus(newest(), "needs_input");
        assertThat(imports()).singleElement().matches(taken -> taken.counts().total() == 2);
    }

    @Test
    void aRestartTakesAWaitingFileNoSecondTimeButNewContentUnderItsNameIsTaken() throws IOException {
        drop("march.csv", statement("2026-03-15"));
        letItSettle();

        scan = scanWithNoMemory();
        letItSettle();
        assertThat(imports()).hasSize(1);

        drop("march.csv", statement("2026-03-15") + "2026-03-16,HARDWARE STORE,120.00,\n");
        letItSettle();
        assertThat(imports()).hasSize(2);
    }

    @Test
    void aFileThatCannotBeMovedIsNotImportedAgainAndAgain() throws IOException {
        Path inTheWay = Files.createSymbolicLink(inbox.resolve("failed"), inbox.resolve("nowhere"));
        Path file = drop("statement.pdf", "%PDF-1.7\n");
        letItSettle();
        scanAfter("failed");
        letItSettle();
        assertThat(file).exists();

        Files.delete(inTheWay);
        scan.run();

        assertThat(inbox.resolve("failed/statement.pdf")).exists();
        assertThat(imports()).hasSize(1);
    }

    @Test
    void aPdfThatDoesNotProveItsRowsWaitsForAnAnswer() throws IOException {
        Files.write(drop("Checking/march.pdf", ""), PdfWriter.typed("""
                Date         Description         Debit     Credit
                2026-03-15   CORNER BAKERY        4.50
                """));
        letItSettle();
        scanAfter("needs_input");

        assertThat(tiffin.request("GET /api/v1/imports/" + newest()).send().body())
                .contains("\"unproved\"");
        assertThat(sandbox.budget().imported()).isEmpty();
    }

    @Test
    void aFileWhoseImportIsDeletedHasFailedAndMayBeDroppedAgain() throws IOException {
        Path file = drop("march.csv", statement("2026-03-15"));
        letItSettle();
        tiffin.request("DELETE /api/v1/imports/" + newest()).send();
        scan.run();

        Files.move(inbox.resolve("failed/march.csv"), file);
        letItSettle();

        assertThat(imports()).hasSize(1);
    }

    @Test
    void whatIsNoStatementIsLeftAloneAndWhatIsTooLargeFails() throws IOException {
        List<Path> ignored = List.of(
                drop(".hidden.csv", "x\n"),
                drop("march.csv.crdownload", "x\n"),
                drop("imported/old.csv", "x\n"),
                Files.createSymbolicLink(inbox.resolve("link.csv"), data.resolve("tiffin.run")));
        try (RandomAccessFile huge =
                new RandomAccessFile(inbox.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(60_000_000);
        }

        letItSettle();

        assertThat(imports()).isEmpty();
        assertThat(ignored).allSatisfy(file -> assertThat(file).exists());
        assertThat(inbox.resolve("failed/huge.csv")).hasSize(60_000_000);
        assertThat(scan.troubles()).containsExactly("huge.csv is larger than 50 MB, and was moved to failed/.");
    }

    @Test
    void theSettingStartsTheWatch() throws IOException {
        service.close();
        drop("empty.csv", "");
        service = Service.start(OwnerRequests.environment(data, sandbox, "TIFFIN_INBOX", inbox.toString()), clock);

        await().atMost(Duration.ofSeconds(60)).until(() -> {
            clock.advance(GrowthCheck.WITHIN_A_LINE);
            return Files.exists(inbox.resolve("failed/empty.csv"));
        });
    }

    @Test
    void anInboxThatHoldsTheDataFolderIsRefused() {
        assertThatThrownBy(() -> service.context()
                        .getBean(InboxChoice.class)
                        .choose(data.getParent().toString()))
                .hasMessageContaining("own data")
                .isInstanceOf(InvalidSettingException.class);
    }

    private InboxScan scanWithNoMemory() {
        return new InboxScan(
                new InboxFolder(inbox),
                service.context().getBean(InboxImports.class),
                service.context().getBean(MovedFiles.class),
                clock);
    }

    private Path drop(String name, String content) throws IOException {
        Files.createDirectories(inbox.resolve(name).getParent());
        return Files.writeString(inbox.resolve(name), content);
    }

    private void letItSettle() {
        scan.run();
        clock.advance(GrowthCheck.WITHIN_A_LINE);
        scan.run();
    }

    private void commitNewest() {
        tiffin.awaitStatus(newest(), "ready");
        tiffin.request("POST /api/v1/imports/" + newest() + "/commit").json("{}");
        scanAfter("done");
    }

    private void scanAfter(String status) {
        tiffin.awaitStatus(newest(), status);
        scan.run();
    }

    private List<Import> imports() {
        return service.context().getBean(ImportRepository.class).newestFirst(0, 10);
    }

    private String newest() {
        return imports().get(0).id().toString();
    }
}
