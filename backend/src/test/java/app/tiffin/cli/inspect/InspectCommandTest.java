package app.tiffin.cli.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class InspectCommandTest {

    private static final String MARCH = "Date,Description,Amount\n03/04/2026,Café Zoë,-4.50\n05/04/2026,Alder,n/a\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final StringWriter errors = new StringWriter();

    private int inspect(String... arguments) {
        return new CommandLine(new InspectCommand(out))
                .setErr(new PrintWriter(errors))
                .execute(arguments);
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private String printed() {
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void jsonShowsTheBestGuessBesideTheOpenQuestion() throws IOException {
        assertThat(inspect("--json", file("march.csv", MARCH))).isZero();

        assertThat(printed())
                .hasLineCount(1)
                .contains("\"error\":null", "\"id\":\"dateOrder\"", "\"options\":[\"dmy\",\"mdy\"]")
                .contains(
                        "{\"line\":2,\"date\":\"2026-04-03\",\"amount\":\"-4.50\",\"currency\":null,\"payee\":\"Café Zoë\"")
                .contains("{\"line\":3,\"message\":\"The amount \\\"n/a\\\" is not a number.\"");
    }

    @Test
    void anUnreadableFileGetsItsLineInOrderAndStatusOne() throws IOException {
        int status = inspect(
                "--json", file("empty.csv", ""), folder.resolve("gone.csv").toString(), file("march.csv", MARCH));

        assertThat(status).isOne();
        assertThat(printed().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("{\"file\":").contains("is empty", "\"rows\":[]"),
                        line -> assertThat(line).startsWith("{\"file\":").contains("no such file"),
                        line -> assertThat(line).startsWith("{\"file\":").contains("\"error\":null"));
    }

    @Test
    void aLockedPdfAsksForItsPasswordAndNeverShowsIt() throws IOException {
        String text = """
         Date         Description         Debit     Credit    Balance
         2026-03-02   WATER BOARD         31.10                 68.90
         2026-03-14   NORTHWIND LABS                900.00     968.90
         """;
        String file = Files.write(folder.resolve("locked.pdf"), PdfWriter.locked(text, "sesame", 256))
                .toString();

        assertThat(inspect("--json", "--password=mistyped", file)).isOne();
        assertThat(printed()).contains("\"id\":\"password\"", "--password");
        assertThat(inspect("--json", "--password=sesame", file)).isZero();
        assertThat(printed()).contains("\"-31.10\"").doesNotContain("sesame", "mistyped");
    }

    @Test
    void eachAnswerHasAFlag() throws IOException {
        inspect(
                "--json",
                "--date-order=mdy",
                "--sign=out-is-positive",
                "--decimal-mark=point",
                "--encoding=UTF-8",
                "--delimiter=comma",
                "--header-line=1",
                "--columns=date,notes,amount",
                file("march.csv", MARCH));

        assertThat(printed())
                .contains("\"questions\":[]", "\"date\":\"2026-03-04\",\"amount\":\"4.50\"", "\"notes\":\"Café Zoë\"");
    }

    @Test
    void anInvalidAnswerIsAUsageError() throws IOException {
        assertThat(inspect("--sign", "up", file("march.csv", MARCH))).isEqualTo(2);

        assertThat(errors.toString()).contains("out-is-negative");
        assertThat(printed()).isEmpty();
    }

    @Test
    void peopleAreShownTheFlagThatAnswersAQuestionAndNoControlCharacters() throws IOException {
        inspect(file("march.csv", MARCH.replace("Café", "\033[2J\u202ECafé")));

        assertThat(printed())
                .contains("2026-04-03", "--date-order mdy", "Problem on line 3")
                .doesNotContain("\033", "\u202E");
    }
}
