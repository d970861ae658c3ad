package app.tiffin.statement.pdf;

import static app.tiffin.statement.pdf.PdfFixtures.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.cli.Tiffin;
import app.tiffin.statement.Answers;
import app.tiffin.statement.LockedStatementException;
import app.tiffin.statement.Statement;
import app.tiffin.statement.StatementFixtures;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.pdf.text.PdfText;
import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfFilesTest {

    private static final String STATEMENT = """
            Date         Description         Debit     Credit    Balance
            2026-03-02   WATER BOARD         31.10                 68.90
            2026-03-14   NORTHWIND LABS                900.00     968.90
            """;
    private static final List<String> ROWS =
            List.of("2026-03-02 -31.10 WATER BOARD", "2026-03-14 900.00 NORTHWIND LABS");

    @ParameterizedTest
    @ValueSource(ints = {40, 128, 256})
    void aFileThatIsLockedOnlyAgainstEditingOpens(int bits) throws IOException {
        assertThat(shown(read(PdfWriter.locked(STATEMENT, "", bits)))).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 128, 256})
    void aLockedFileOpensWithAnyOfThePasswordsThatFits(int bits) throws IOException {
        byte[] file = PdfWriter.locked(STATEMENT, "secret", bits);
        Answers wrong = Answers.of(Map.of("password", "wr\u00F6ng \u0007\u4E00"));

        assertThatThrownBy(() -> StatementReader.read(file, wrong)).isInstanceOf(LockedStatementException.class);
        assertThat(shown(StatementReader.read(file, wrong.withPasswords(List.of("secret")))))
                .isEqualTo(ROWS);
        assertThat(wrong.withPasswords(List.of("secret")).toString()).doesNotContain("secret");
    }

    @Test
    void aPageMayLieOnItsSideOrBeDrawnTwiceToLookBold() {
        PdfWriter sideways = new PdfWriter("Courier");
        PdfWriter bold = new PdfWriter("Courier");
        List<String> lines = STATEMENT.lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            sideways.turned(100 + 12 * at, 800, 8, 90, lines.get(at));
            bold.left(30, 100 + 12 * at, 8, lines.get(at));
            bold.left(30.3f, 100 + 12 * at, 8, lines.get(at));
        }

        assertThat(shown(read(sideways.bytes()))).isEqualTo(ROWS);
        assertThat(shown(read(bold.bytes()))).isEqualTo(ROWS);
    }

    @Test
    void textMayBeScaledInsideAFormAndSpacedByItsOperators() {
        String form = """
                BT /F 1 Tf 1.2 TL 3 70 Td [(2026-03-02) -3000 (WA) 20 (TER) -600 (BOARD) -6000 (-31.10) -3600 (68.90)] TJ
                T* [(2026-03-14) -3000 (NORTHWIND LABS) -4200 (900.00) -3000 (968.90)] TJ ET""";

        assertThat(shown(read(new PdfWriter("Courier")
                        .draw("q 9 0 0 9 0 0 cm /X Do Q")
                        .bytes(form))))
                .isEqualTo(ROWS);
    }

    @Test
    void eachRefusalNamesItsCause() {
        byte[] whole = PdfWriter.typed(STATEMENT);

        assertRefused(new PdfWriter("Courier").draw("0 0 595 842 re f").bytes(), "a scan");
        assertRefused(Arrays.copyOf(whole, whole.length / 3), "damaged");
        assertRefused("%PDF-1.7\n".getBytes(StandardCharsets.US_ASCII), "damaged");
        assertRefused(
                PdfWriter.typed("Dear customer,\nfrom 1 March 2026 paper costs 2.50 a month."), "no bank statement");
        assertRefused(PdfWriter.typed("""
                Invoice 2026-114
                Date         Description        Amount
                2026-03-02   Purchase of paint   31.10
                2026-03-14   Call-out fee        60.00
                             Total               91.10
                """), "an invoice");
    }

    @Test
    void whatIsPastALimitIsRefused() {
        assertRefused(PdfWriter.typed(STATEMENT + "~\n".repeat(1_000)), "1,000 pages");
        assertRefused(
                PdfWriter.typing(STATEMENT).draw(" ".repeat(33 * 1024 * 1024)).bytes(), "too large");
        assertRefused(PdfWriter.typing(STATEMENT).draw("/X Do").bytes("/X Do"), "damaged");
        assertThatThrownBy(() -> PdfText.read(
                        PdfWriter.typed(STATEMENT), List.of(), Duration.ofSeconds(-1), (words, page) -> {}))
                .hasMessageContaining("too long");
    }

    @Test
    void damageEndsInARefusalAQuestionOrTheRightRows() {
        byte[] whole = PdfWriter.typed(STATEMENT);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] damaged = whole.clone();
            damaged[5 + random.nextInt(whole.length - 5)] = (byte) random.nextInt();
            try {
                Statement statement = read(damaged);
                assertThat(statement.questions().isEmpty() ? shown(statement) : ROWS)
                        .isEqualTo(ROWS);
            } catch (UnreadableStatementException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }

    /** A native image has no AWT. {@code java.awt.geom} is plain arithmetic, which fonts use. */
    @Test
    void aPdfInitialisesNoAwtAndACsvLoadsNoPdfCode(@TempDir Path folder) throws Exception {
        String pdf = classesInitialised(Files.write(folder.resolve("march.pdf"), PdfWriter.locked(STATEMENT, "", 128)));
        String csv = classesInitialised(Path.of("../samples/card.csv"));

        assertThat(pdf)
                .contains("WATER BOARD", "org/apache/pdfbox/")
                .doesNotContainPattern("'(java/awt/(?!geom/|Shape')|sun/awt|sun/java2d|javax/imageio)");
        assertThat(csv).contains("app/tiffin/statement/").doesNotContain("pdfbox", "app/tiffin/statement/pdf");
    }

    private static String classesInitialised(Path file) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xlog:class+init=info",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tiffin.class.getName(),
                        "inspect",
                        "--json",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        return String.join(
                "\n",
                process.inputReader()
                        .lines()
                        .filter(line -> line.contains("Initializing") || line.contains("\"rows\""))
                        .toList());
    }

    private static Statement read(byte[] file) {
        return StatementReader.read(file, Answers.NONE);
    }

    private static void assertRefused(byte[] file, String cause) {
        StatementFixtures.assertRefused(file, "PDF", cause, "CSV");
    }
}
