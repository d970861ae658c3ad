package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.Comparison;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.Summary;
import io.micronaut.json.tree.JsonNode;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ByMoneyTest extends AgainstTotals {

    private static final String FILE = """
            Date,Description,Amount
            2026-03-13,QUUXLY,-900.00
            2026-03-14,Aldi,-5.00
            2026-03-15,QUUXLY,-901.00
            2026-03-16,QUUXLY,-902.00
            """;

    @Test
    void theSummaryRanksWhatIsUnsettledByItsSum() {
        ImportView preview = api.upload(FILE, "account=Checking", SIGN);

        assertThat(largest(preview)).containsExactly("Quuxly -2703.00 null", "Aldi -5.00 Groceries");
        api.edit(preview, 2, "{'applyToLike':true,'categoryId':" + budget.categoryId("Household") + "}");
        assertThat(largest(preview)).containsExactly("Aldi -5.00 Groceries");
    }

    @Test
    void aLaterRuleChangesTheRowsThatTheUserHasNotTouchedUntilItIsUndone() {
        ImportView preview = api.upload(FILE, "account=Checking", SIGN);
        api.edit(preview, 4, "{'categoryId':" + budget.categoryId("Taxes") + "}");
        api.control(preview, "commit");
        budget.split(budget.imported().get(3).id());
        List<String> before = totals();
        String rule = api.call(
                        "POST /rules", "{'payeeEquals':'Quuxly','categoryId':" + budget.categoryId("Household") + "}")
                .as(JsonNode.class)
                .get("id")
                .coerceStringValue();

        assertThat(api.call("GET /rules/" + rule + "/earlier").body()).isEqualTo("{\"count\":1}");
        ImportView fix = api.atRest(api.call("POST /rules/" + rule + "/earlier").as(ImportView.class));

        assertThat(totals()).contains("Household -900.00", "Taxes -901.00");
        api.control(fix, "undo");
        assertThat(totals()).isEqualTo(before);
    }

    @Test
    void runningLunchMoneysRulesIsRememberedForTheAccount() {
        api.upload(FILE, "account=Checking", SIGN, "applyRules=true", "commit=true");

        assertThat(api.upload(MARCH, "account=Checking").options().applyRules()).isTrue();
        assertThat(api.upload(MARCH, "account=Savings").options().applyRules()).isFalse();
    }

    @Test
    void aMoveEndsWithTheOldAppsBalancesAndTotals() {
        ImportView asked = api.upload("""
                Account,Date,Payee,Category Group,Category,Outflow,Inflow
                Elm,2026-01-13,Starting Balance,Inflow,Ready to Assign,0.00,800.00
                Cottage,2026-01-13,Starting Balance,,,0.00,90000.00
                Elm,2026-03-14,Aldi,Food,Groceries,30.00,0.00
                Elm,2026-03-15,Aldi,,,5.00,0.00
                Oak,2026-03-16,Aldi,Food,Groceries,12.00,0.00
                """);

        ImportView done =
                api.change(asked, "{'createAccounts':true,'commit':true,'newAccounts':{'Oak':{'type':'credit'}}}");

        assertThat(totals())
                .as("what the user left uncategorised stays so")
                .containsExactly("Groceries -42.00", "none -5.00");
        assertThat(budget.monthEnds("Elm")).containsEntry("2026-02", "800.00");
        Comparison compared = api.part(done, "/comparison").as(Comparison.class);
        assertThat(compared.accounts())
                .extracting(each -> each.name() + " " + each.inBudget())
                .containsExactlyInAnyOrder("Elm 765.00", "Oak -12.00", "Cottage 90000.00");
        assertThat(Stream.concat(compared.accounts().stream(), compared.categories().stream()))
                .allMatch(Comparison.Compared::same);

        budget.delete(budget.imported().get(0).id());
        assertThat(api.part(done, "/comparison")
                        .as(Comparison.class)
                        .categories()
                        .get(0))
                .isEqualTo(new Comparison.Compared("Groceries", "usd", "-42.00", "-12.00", false));
    }

    @Test
    void anExportWithNoBalancesTakesTodaysFromTheUser() {
        ImportView asked = api.upload(
                "Account,Date,Payee,Category Group,Category,Outflow,Inflow\nElm,2026-03-14,Aldi,Food,Groceries,30.00,0.00\n");

        api.change(asked, "{'createAccounts':true,'commit':true,'newAccounts':{'Elm':{'balance':'412.50'}}}");

        assertThat(budget.balance("Elm")).isEqualByComparingTo("412.50");
    }

    private List<String> largest(ImportView preview) {
        return api.part(preview, "/summary").as(Summary.class).largest().stream()
                .map(each -> each.payee() + " " + each.amount() + " " + each.category())
                .toList();
    }
}
