package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutsAndAccountsTest extends AgainstTheSandbox {

    private static final String AMBIGUOUS = """
            Date,Description,Amount
            03/04/2026,ACME PAYROLL,2100.00
            05/04/2026,QUUXLY,-62.07
            """;

    private static final String MINT = """
            "Date","Description","Original Description","Amount","Transaction Type","Category","Account Name","Labels","Notes"
            "3/13/2023","Acme","ACME PAYROLL","2100.00","credit","Paycheck","CHECKING","",""
            "3/14/2023","Quuxly","QUUXLY #112","62.07","debit","Groceries","Everyday Savings","Reimbursable","For the office"
            "3/15/2023","Zorblat","SQ *ZORBLAT","4.50","debit","Coffee Shops","Old Visa","",""
            """;

    @Test
    void aQuestionIsAskedOnceForAnAccountUntilItsLayoutIsForgotten() {
        ImportView asked = api.upload(AMBIGUOUS, "account=Checking", "commit=true");
        assertThat(asked.questions()).extracting(OpenQuestion::id).containsExactly("dateOrder");
        assertThat(api.change(asked, "{'dateOrder':'dmy'}").status()).isEqualTo(ImportStatus.DONE);
        assertThat(arrived()).containsExactly("Checking 2026-04-03 2100.00", "Checking 2026-04-05 -62.07");

        ImportView next = api.upload(AMBIGUOUS.replace("/04/", "/05/"));
        assertThat(next.status()).isEqualTo(ImportStatus.READY);
        assertThat(next.accounts()).extracting(Route::accountName).containsExactly("Checking");
        assertThat(api.rows(next).get(0).date()).isEqualTo("2026-05-03");
        assertThat(api.upload(AMBIGUOUS, "account=Savings").status()).isEqualTo(ImportStatus.NEEDS_INPUT);

        api.call("DELETE /layouts/"
                + api.call("GET /layouts").each("layouts", "id").get(0));
        assertThat(api.upload(AMBIGUOUS, "account=Checking").status()).isEqualTo(ImportStatus.NEEDS_INPUT);
    }

    @Test
    void whatAFileShowsOutweighsWhatWasRememberedForItsHeader() {
        api.upload(AMBIGUOUS, "account=Checking", "dateOrder=dmy", "commit=true");

        ImportView resaved = api.upload(AMBIGUOUS.replace("05/04/", "03/25/"), "account=Checking");

        assertThat(api.rows(resaved))
                .extracting(row -> String.valueOf(row.date()))
                .containsExactly("2026-03-04", "2026-03-25");
    }

    @Test
    void aLayoutThatWentToTwoAccountsAsksWhich() {
        api.upload(MARCH, "account=Checking", "commit=true");
        api.upload(MARCH, "account=Savings", "commit=true");

        ImportView asked = api.upload(MARCH, "commit=true");

        assertThat(asked.questions()).extracting(OpenQuestion::id).containsExactly("account");
        assertThat(asked.questions().get(0).readings().get(0).label()).isEqualTo("Savings");
    }

    @Test
    void anUnknownAccountsErrorListsTheKnownOnesAndNothingIsLost() {
        ImportView asked = api.upload(MARCH, "account=Chequing", "commit=true");
        assertThat(asked.message()).contains("\"Chequing\"", "Checking", "Credit Card", "Girokonto");

        api.change(asked, "{'account':'manual:" + budget.accountId("Checking") + "'}");

        assertThat(arrived()).hasSize(4);
    }

    @Test
    void mintsAccountsAreConfirmedOnceOrCreatedAndItsLabelsAndNotesAreKept() {
        ImportView asked = api.upload(MINT, "commit=true");
        assertThat(asked.accounts())
                .extracting(Route::name, Route::accountName, Route::suggestion)
                .containsExactly(
                        tuple("CHECKING", "Checking", null),
                        tuple("Everyday Savings", null, "manual:" + budget.accountId("Savings")),
                        tuple("Old Visa", null, null));

        api.change(asked, "{'accounts':{'Everyday Savings':'Savings','Old Visa':'create'}}");

        assertThat(arrived())
                .containsExactly(
                        "Checking 2023-03-13 2100.00", "Savings 2023-03-14 -62.07", "Old Visa 2023-03-15 -4.50");
        assertThat(budget.imported().get(1).notes()).isEqualTo("For the office");
        assertThat(budget.imported().get(1).tagIds()).hasSize(1);
        assertThat(api.upload(MINT).counts().duplicate()).isEqualTo(3);
    }

    @Test
    void sendingSeveralAccountsToOneIsSaidAndNotRemembered() {
        ImportView done = api.upload(MINT, "account=Checking", "commit=true");

        assertThat(done.notices()).contains("The file names 3 accounts, and all go to Checking.");
        assertThat(api.upload(MINT).status()).isEqualTo(ImportStatus.NEEDS_INPUT);
    }

    @Test
    void anAnswerToTheAccountQuestionMovesOnlyTheRowsThatWereAskedAbout() {
        api.change(api.upload(MINT, "commit=true"), "{'account':'Savings'}");

        assertThat(arrived())
                .containsExactly(
                        "Checking 2023-03-13 2100.00", "Savings 2023-03-14 -62.07", "Savings 2023-03-15 -4.50");
    }

    @Test
    void oneOddCellInTheAccountColumnDoesNotMergeTheAccounts() {
        assertThat(api.upload(MINT.replace("Old Visa", "")).accounts())
                .extracting(Route::name)
                .containsExactly("CHECKING", "Everyday Savings", "");
        assertThat(api.upload(MINT.replace("Old Visa", "401k")).accounts()).hasSize(3);
    }

    @Test
    void anUndoForgetsTheAnswerThatWasWrong() {
        api.control(api.upload(MARCH, "account=Checking", "sign=out-is-positive", "commit=true"), "undo");

        assertThat(api.rows(api.upload(MARCH, "account=Checking")).get(0).amount())
                .isEqualTo("2100.00");
    }

    @ParameterizedTest
    @CsvSource({"PAYMENT - THANK YOU, -300.00, -19.99, 19.99", "Birch, 9.00 CR, 19.99, -19.99"})
    void aQuietMonthIsSignedAsTheConfirmedOneWas(String credit, String credited, String written, String meant) {
        String header = "Date,Description,Amount\n";
        api.upload(
                header + "2026-03-13,Alder,12.00\n2026-03-14," + credit + "," + credited + "\n",
                "account=Checking",
                "commit=true");

        ImportView quiet = api.upload(header + "2026-04-13,Cedar," + written + "\n", "account=Checking");

        assertThat(quiet.questions()).isEmpty();
        assertThat(api.rows(quiet)).extracting(RowView::amount).containsExactly(meant);
    }
}
