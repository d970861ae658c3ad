package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CategoriesTest extends AgainstTheSandbox {

    private static final String LABELLED = """
            Date,Description,Amount,Category
            2026-03-13,ACME PAYROLL,2100.00,
            2026-03-14,QUUXLY,-62.07,GROCERY
            2026-03-15,ZORBLAT,-30.00,Falconry
            """;

    private static final String APRIL = MARCH.replace("-03-", "-04-");

    @Test
    void aLabelIsMappedFuzzilyAndTheUsersChoiceIsRemembered() {
        budget.addCategory("🛒 Groceries");
        long hobbies = budget.addCategory("Pastimes");
        ImportView preview = api.upload(LABELLED, "account=Checking");
        assertThat(categories(preview)).containsExactly(null, "🛒 Groceries", null);
        assertThat(api.part(preview, "/labels").each("labels", "label")).containsExactly("GROCERY", "Falconry");

        api.call("PUT /labels", "{'label':'FALCONRY','categoryId':" + hobbies + ",'importId':'" + preview.id() + "'}");
        api.call("PUT /labels", "{'label':'Grocery','categoryId':null}");

        assertThat(categories(api.atRest(preview))).endsWith("Pastimes");
        assertThat(categories(api.upload(LABELLED, "account=Savings"))).containsExactly(null, null, "Pastimes");
    }

    @Test
    void thePurposeInTheNotesSortsARowWhosePayeeSaysNothing() {
        budget.addCategory("Rent");
        budget.addCategory("Groceries");

        ImportView preview = api.upload("""
                Buchungstag;Empfänger;Verwendungszweck;Betrag
                01.03.2026;Zorblat;Miete März;-900,00
                14.03.2026;Lidl;Miete Einkaufswagen;-30,00
                """, "account=Girokonto");

        assertThat(categories(preview)).containsExactly("Rent", "Groceries");
    }

    @Test
    void labelsWithNoMatchAreCreatedOnRequest() {
        budget.addCategory("Groceries");

        ImportView preview = api.upload(LABELLED, "account=Checking", "createCategories=true");

        assertThat(categories(preview)).containsExactly(null, "Groceries", "Falconry");
    }

    @Test
    void aCorrectionAppliedToLikeRowsHoldsInLaterImportsUntilItsRuleIsDeleted() {
        long treats = budget.addCategory("Treats");
        ImportView preview = api.upload(MARCH, "account=Checking");

        api.edit(preview, 3, "{'categoryId':" + treats + ",'applyToLike':true}");

        assertThat(categories(preview)).containsExactly(null, "Treats", "Treats", null);
        assertThat(categories(api.upload(APRIL.replace("0423", "0977"), "account=Checking")))
                .containsExactly(null, "Treats", "Treats", null);
        api.call("DELETE /rules/" + api.call("GET /rules").each("rules", "id").get(0));
        assertThat(categories(api.upload(APRIL, "account=Checking"))).containsOnlyNulls();
        assertThat(categories(api.atRest(preview))).containsOnlyNulls();
    }

    @Test
    void applyingToAllSparesARowThatWasSetByHand() {
        long presents = budget.addCategory("Presents");
        long treats = budget.addCategory("Treats");
        ImportView preview = api.upload(MARCH, "account=Checking");
        api.edit(preview, 4, "{'categoryId':" + presents + "}");

        api.edit(preview, 3, "{'categoryId':" + treats + ",'applyToLike':true}");

        assertThat(categories(preview)).containsExactly(null, "Treats", "Presents", null);
    }

    @Test
    void aCorrectionAppliedToLikeRowsReachesTheOtherFilesOfItsBundle() {
        long treats = budget.addCategory("Treats");
        ImportView march = api.upload(MARCH, "account=Checking", "bundle=spring");
        ImportView april = api.upload(APRIL, "account=Checking", "bundle=spring");

        api.edit(march, 3, "{'categoryId':" + treats + ",'applyToLike':true}");

        assertThat(categories(april)).containsExactly(null, "Treats", "Treats", null);
    }

    @Test
    void aCorrectionOfOneRowHoldsInLaterImportsToo() {
        long treats = budget.addCategory("Treats");
        budget.addCategory("Travel");
        ImportView preview = api.upload(MARCH, "account=Checking");

        api.edit(preview, 5, "{'categoryId':" + treats + "}");

        assertThat(categories(api.upload(APRIL, "account=Checking"))).containsExactly(null, null, null, "Treats");
    }

    @Test
    void rulesRenameTagAndLeaveOutByPayeeAmountAndAccount() {
        String checking = "manual:" + budget.accountId("Checking");
        api.call("POST /rules", "{'payeeContains':'zorb','payee':'The Kiosk','tags':['work']}");
        api.call("POST /rules", "{'minAmount':'-100','maxAmount':'-50','account':'" + checking + "','exclude':true}");
        assertThat(api.call("POST /rules", "{'exclude':true}").problem(422)).contains("condition");
        assertThat(api.call("POST /rules", "{'payeeEquals':'x','categoryId':1}").problem(422))
                .contains("no category 1");

        assertThat(api.rows(api.upload(MARCH, "account=Checking")))
                .extracting(RowView::payee, RowView::tags, RowView::status)
                .endsWith(
                        tuple("The Kiosk", List.of("work"), RowStatus.NEW),
                        tuple("Quuxly", List.of(), RowStatus.EXCLUDED));
        assertThat(api.upload(MARCH, "account=Savings").counts().excluded()).isZero();
    }

    @Test
    void theUsersHistoryTeachesButOurUnreviewedGuessesDoNot() {
        budget.addCategory("Groceries");
        budget.addCategory("Treats");
        api.upload(LABELLED, "account=Checking", "commit=true");
        Stream.of("2026-01-05", "2026-02-05", "2026-02-20")
                .forEach(day -> budget.add("Savings", day, "Zorblat", "-5.00", "Treats"));

        assertThat(categories(api.upload(APRIL, "account=Checking"))).containsExactly(null, "Treats", "Treats", null);
    }

    @Test
    void billsAreLinkedAndAMissedOneIsNamed() {
        budget.addCategory("Bills");
        long paid = budget.addMonthlyBill("Checking", "2026-01-17", "Quuxly", "-60.00", "Bills");
        budget.addMonthlyBill("Checking", "2026-01-02", "Harbor Insurance", "-145.00", "Bills");

        ImportView done = api.upload(MARCH + "2026-04-12,ZORBLAT,-3.00\n", "account=Checking", "commit=true");

        assertThat(budget.imported().get(3).recurringId()).isEqualTo(paid);
        assertThat(categories(done).get(3)).isEqualTo("Bills");
        assertThat(api.part(done, "/recurring").each("missing", "date")).containsExactly("2026-04-02");
    }

    private List<String> categories(ImportView anImport) {
        return api.rows(anImport).stream()
                .map(row -> row.category() == null ? null : row.category().name())
                .toList();
    }
}
