package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.Originals;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.statement.pdf.PdfWriter;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PdfImportTest extends AgainstTheSandbox {

    private static final String ROWS = """
            Date     Description            Debit      Credit
            13 Mar   ACME PAYROLL                    2,100.00
            14 Mar   SQ *ZORBLAT             4.50
                     0423
                     SQ *ZORBLAT             4.50
                     0423
            17 Mar   Card purchase          62.07
                     QUUXLY #112
            """;
    private static final String PERIOD = "Account number 12345678\n1 March 2026 to 31 March 2026\n";
    private static final String PROVED = PERIOD + "Opening balance   100.00\nClosing balance   2,128.93\n\n" + ROWS;

    @Test
    void aPdfAfterTheCsvOfItsMonthAddsNothing() {
        api.upload(MARCH, "account=Checking", "commit=true");

        ImportView pdf = upload(PROVED, "account=Checking", "commit=true");

        assertThat(pdf.status()).isEqualTo(ImportStatus.DONE);
        assertThat(pdf.counts().duplicate()).isEqualTo(4);
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void aCsvAfterThePdfOfItsMonthAddsNothing() {
        assertThat(upload(PROVED, "account=Checking", "commit=true").counts().sent())
                .isEqualTo(4);

        assertThat(api.upload(MARCH, "account=Checking", "commit=true").counts().duplicate())
                .isEqualTo(4);
        assertThat(api.call("GET /coverage").body()).contains("\"through\":\"2026-03-31\"");
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void unprovedRowsWaitForAnAnswerEachTime() {
        ImportView march = upload(PERIOD + ROWS, "account=Checking", "commit=true");
        assertThat(march.status()).isEqualTo(ImportStatus.NEEDS_INPUT);
        assertThat(arrived()).isEmpty();

        api.change(march, "{\"unproved\": \"accept\"}");
        assertThat(arrived()).hasSize(4);

        ImportView may = upload(
                (PERIOD + ROWS).replace("March", "May").replace("Mar", "May"), "account=Checking", "commit=true");
        assertThat(may.status()).isEqualTo(ImportStatus.NEEDS_INPUT);
        assertThat(may.questions())
                .singleElement()
                .matches(question -> question.id().equals("unproved"));
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void aPasswordIsAskedForOnceAndStaysOutOfTheDatabase() throws IOException {
        byte[] locked = PdfWriter.locked(PROVED, "sesame", 256);
        ImportView first = upload(locked, "account=Checking");
        ImportView other = upload(locked, "account=Checking");
        assertThat(first.questions()).extracting(OpenQuestion::id).containsExactly("password");
        assertThat(api.change(first, "{\"password\": \"mistyped\"}").message()).contains("still locked");

        assertThat(api.change(first, "{\"password\": \"sesame\"}").status()).isEqualTo(ImportStatus.READY);
        assertThat(api.atRest(other).status()).isEqualTo(ImportStatus.READY);
        restart(Sandbox.TOKEN);
        upload(locked, "account=Checking", "commit=true");

        assertThat(arrived()).hasSize(4);
        assertThat(data.resolve("pdf-passwords")).hasContent("sesame");
        assertThat(service.context()
                        .getBean(ImportRepository.class)
                        .newestFirst(0, 10)
                        .toString())
                .doesNotContain("sesame", "mistyped");
    }

    @Test
    void aForgottenPasswordIsAskedForAgain() throws IOException {
        byte[] locked = PdfWriter.locked(PROVED, "sesame", 128);
        ImportView opened = upload(locked, "account=Checking", "password=sesame");
        assertThat(api.part(opened, "/file/1").body()).contains("\"page\":1");
        assertThat(api.call("GET /passwords").body()).isEqualTo("{\"count\":1}");

        api.call("DELETE /passwords");

        assertThat(api.part(opened, "/file/1").status()).isEqualTo(409);
        assertThat(upload(locked, "account=Checking").status()).isEqualTo(ImportStatus.NEEDS_INPUT);
    }

    @Test
    void eachRowKnowsItsPage() {
        ImportView pdf = upload(
                PROVED.replace("17 Mar", "~\n" + ROWS.lines().findFirst().orElseThrow() + "\n17 Mar"),
                "account=Checking");

        assertThat(api.rows(pdf))
                .extracting(row -> api.part(pdf, "/file/" + row.line())
                        .as(Originals.OriginalLine.class)
                        .page())
                .containsExactly(1, 1, 1, 2);
        assertThat(api.part(pdf, "/file").body()).startsWith("%PDF");
    }

    private ImportView upload(byte[] file, String... fields) {
        return api.atRest(api.post(file, fields).as(ImportView.class));
    }

    private ImportView upload(String pages, String... fields) {
        return upload(PdfWriter.typed(pages), fields);
    }
}
