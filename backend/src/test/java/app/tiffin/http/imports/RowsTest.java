package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowPage;
import app.tiffin.imports.view.RowView;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class RowsTest extends AgainstTheSandbox {

    @Test
    void aHeldRowStandsBesideItsLookalikeAndCanBeSentAfterwards() {
        long dentist = budget.add("Checking", "2026-03-16", "Dentist", "-62.07").id();
        ImportView done = api.upload(MARCH, "account=Checking", "commit=true");
        assertThat(done.status()).isEqualTo(ImportStatus.DONE);
        assertThat(api.part(done, "/rows?status=possible_duplicate")
                        .as(RowPage.class)
                        .rows())
                .extracting(RowView::line, RowView::lookalike)
                .containsExactly(
                        tuple(5, new RowView.Lookalike(dentist, LocalDate.parse("2026-03-16"), "-62.07", "Dentist")));

        api.call("PATCH /imports/" + done.id() + "/rows", "{'status':'possible_duplicate','include':true}");

        assertThat(api.control(done, "commit").counts().sent()).isEqualTo(4);
        assertThat(arrived()).hasSize(4);
    }

    @Test
    void aRefusedRowCarriesTheReasonAndGoesAgainOnceCorrected() {
        faults.refuseAmount("-62.07");
        ImportView done = api.upload(MARCH, "account=Checking", "commit=true");
        assertThat(done.counts().failed()).isOne();
        assertThat(api.rows(done).get(3).message()).isNotBlank();
        assertThat(api.edit(done, 2, "{'payee':'Work'}").problem(409)).contains("has been sent");

        api.edit(done, 5, "{'amount':'-62.70'}");
        api.control(done, "commit");

        assertThat(arrived()).hasSize(4).contains("Checking 2026-03-17 -62.70");
        assertThat(api.upload(MARCH, "account=Checking").counts().duplicate()).isEqualTo(4);
    }

    @Test
    void anUnreadableLineIsLeftOutUntilTheUserSuppliesWhatItLacks() {
        ImportView preview = api.upload(MARCH + "2026-03-18,CITY POWER,n/a\n", "account=Checking");
        assertThat(api.rows(preview).get(4))
                .extracting(RowView::line, RowView::status, RowView::amount)
                .containsExactly(6, RowStatus.INVALID, null);
        assertThat(api.edit(preview, 6, "{'include':true}").problem(422)).contains("Line 6");
        assertThat(api.edit(preview, 6, "{'amount':'12,50'}").problem(422)).contains("-12.50");

        api.edit(preview, 6, "{'date':'2026-03-18','amount':'-83.20','payee':'City Power'}");
        api.control(preview, "commit");

        assertThat(arrived()).hasSize(5).contains("Checking 2026-03-18 -83.20");
        assertThat(api.upload(MARCH + "2026-03-18,CITY POWER,n/a\n", "account=Checking")
                        .counts()
                        .duplicate())
                .isEqualTo(5);
    }

    @Test
    void editsOutlastANewPlanButDoNotOverruleAMatchThatTheUserNeverSaw() {
        budget.add("Savings", "2026-03-17", "Quuxly", "-62.07");
        ImportView preview = api.upload(MARCH, "account=Checking");
        api.edit(preview, 2, "{'include':false}");
        api.edit(preview, 3, "{'notes':'with oat milk'}");
        api.edit(preview, 5, "{'include':true}");

        api.change(preview, "{'account':'Savings'}");

        assertThat(api.rows(preview))
                .extracting(RowView::status, RowView::notes)
                .containsExactly(
                        tuple(RowStatus.EXCLUDED, null),
                        tuple(RowStatus.NEW, "with oat milk"),
                        tuple(RowStatus.NEW, null),
                        tuple(RowStatus.DUPLICATE, null));
    }

    @Test
    void aRowCanBeLeftOutAndTakenBackWhileTheAccountIsOpen() {
        ImportView asked = api.upload(MARCH);
        api.edit(asked, 2, "{'include':false}");

        assertThat(api.edit(asked, 2, "{'include':true}").as(RowView.class).status())
                .isEqualTo(RowStatus.NEW);
    }

    @Test
    void aRowStaysLeftOutThoughAnEarlierDecisionWasAboutAMatchThatIsGone() {
        budget.add("Checking", "2026-03-16", "Dentist", "-62.07");
        ImportView preview = api.upload(MARCH, "account=Checking");
        api.edit(preview, 5, "{'include':true}");
        api.change(preview, "{'account':'Savings'}");

        api.edit(preview, 5, "{'include':false}");

        assertThat(api.rows(api.change(preview, "{}")).get(3).status()).isEqualTo(RowStatus.EXCLUDED);
    }

    @Test
    void aSecondCoffeeThatLooksImportedCanBeSentAllTheSame() {
        String oneCoffee = "Date,Description,Amount\n2026-03-14,SQ *ZORBLAT 0423,-4.50\n";
        api.upload(oneCoffee, "account=Checking", "sign=out-is-negative", "commit=true");
        ImportView afternoon = api.upload(oneCoffee, "account=Checking", "sign=out-is-negative");

        api.edit(afternoon, 2, "{'include':true}");
        api.control(afternoon, "commit");
        api.upload(MARCH, "account=Checking", "commit=true");

        assertThat(arrived()).hasSize(4);
    }

    @Test
    void rowsArePagedFilteredAndSearchedAsText() {
        ImportView preview = api.upload(MARCH, "account=Checking");

        assertThat(api.part(preview, "/rows?offset=1&limit=2").each("rows", "line"))
                .containsExactly("3", "4");
        assertThat(api.part(preview, "/rows?search=ZORB&offset=1").as(RowPage.class))
                .satisfies(page -> assertThat(page.total()).isEqualTo(2))
                .satisfies(page ->
                        assertThat(page.rows()).extracting(RowView::line).containsExactly(4));
        assertThat(api.part(preview, "/rows?uncategorised=true&search=62.07").each("rows", "line"))
                .containsExactly("5");
        assertThat(api.part(preview, "/rows?search=%25%27").each("rows", "line"))
                .isEmpty();
        assertThat(api.part(preview, "/rows?status=lost").problem(422)).contains("possible_duplicate");
    }

    @Test
    void aCurrencyThatLunchMoneyDoesNotListIsAProblemInThePreview() {
        ImportView preview = api.upload("""
                Date,Description,Debit,Credit,Currency
                2026-03-13,ZORBLAT,12.00,,MRU
                2026-03-15,QUUXLY,,3.00,EUR
                """, "account=Checking");

        assertThat(api.rows(preview)).extracting(RowView::status).containsExactly(RowStatus.INVALID, RowStatus.NEW);
        assertThat(api.rows(preview).get(0).message()).contains("does not list", "MRU");
    }

    @Test
    void theReportTellsWhatBecameOfEachLineAndKeepsFormulasAsText() {
        ImportView done = api.upload("""
                Date,Description,Debit,Credit
                2026-03-13,=HYPERLINK(A1),12.00,
                2026-03-14,NOTICE,0.00,0.00
                2026-03-15,QUUXLY,,3.00
                """, "account=Checking", "commit=true");

        assertThat(api.part(done, "/report").body().lines())
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("\uFEFFline,status,reason,date,amount"),
                        formula -> assertThat(formula)
                                .startsWith("2,sent,,2026-03-13,-12.00,usd,")
                                .contains(",'=HYPERLINK(A1),"),
                        skipped -> assertThat(skipped).startsWith("3,skipped,").containsIgnoringCase("zero"),
                        plain -> assertThat(plain).startsWith("4,sent,,2026-03-15,3.00,usd,Quuxly,QUUXLY,,,Checking,"),
                        balance -> assertThat(balance).contains(",balance,", ",-9.00,usd,"));
    }

    @Test
    void aHeldRowThatTheUserCalledTheSameIsNotAskedAboutAgain() {
        budget.add("Checking", "2026-03-16", "Dentist", "-62.07");
        api.edit(api.upload(MARCH, "account=Checking", "commit=true"), 5, "{'include':false}");

        assertThat(api.upload(MARCH, "account=Checking").counts().duplicate()).isEqualTo(4);
    }

    @Test
    void aRowThatWasCalledTheSameAsOneOfOursIsNotHeldAgain() {
        api.upload(MARCH, "account=Checking", "commit=true");
        String reworded = MARCH.replace("QUUXLY #112", "ALDER GROCER");
        ImportView held = api.upload(reworded, "account=Checking");
        assertThat(held.counts().possibleDuplicate()).isOne();
        api.edit(held, 5, "{'include': false}");
        api.control(held, "commit");

        assertThat(api.upload(reworded, "account=Checking").counts().duplicate())
                .isEqualTo(4);
        assertThat(api.upload(MARCH + "2026-03-17,ALDER GROCER,-62.07\n", "account=Checking")
                        .counts()
                        .fresh())
                .isOne();
    }

    @Test
    void aPreviewIsOutdatedOnceAnotherImportHasSentToItsAccount() {
        ImportView waiting = api.upload(MARCH, "account=Checking");
        api.upload(MARCH, "account=Checking", "commit=true");

        assertThat(waiting.outdated()).isFalse();
        assertThat(api.atRest(waiting).outdated()).isTrue();

        ImportView again = api.change(waiting, "{}");
        assertThat(again.outdated()).isFalse();
        assertThat(again.counts().duplicate()).isEqualTo(4);
    }
}
