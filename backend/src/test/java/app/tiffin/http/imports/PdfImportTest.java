package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.statement.pdf.PdfWriter;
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

    private ImportView upload(String pages, String... fields) {
        return api.atRest(api.post(PdfWriter.typed(pages), fields).as(ImportView.class));
    }
}
