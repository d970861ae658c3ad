package app.tiffin.http.imports;

import static app.tiffin.imports.model.BalanceMode.KEEP;
import static app.tiffin.imports.model.BalanceMode.STATEMENT;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import org.junit.jupiter.api.Test;

class RememberedBalanceTest extends AgainstTheSandbox {

    @Test
    void laterImportsOfTheAccountTakeTheBalanceUnlessTheySayOtherwise() {
        ImportView first = api.upload(month(3, 100), "account=Checking");
        assertThat(first.options().balance()).isEqualTo(KEEP);

        take(first, true).as(ImportView.class);
        api.control(first, "commit");
        assertThat(balance()).isEqualTo("89.00");
        assertThat(take(first, false).problem(409)).contains("preview");

        api.upload(month(4, 89), "account=Checking", "commit=true");
        assertThat(balance()).isEqualTo("78.00");
        api.upload(month(5, 78), "account=Checking", "commit=true", "balance=keep");
        assertThat(balance()).isEqualTo("78.00");

        ImportView june = api.upload(month(6, 67), "account=Checking");
        assertThat(june.options().balance()).isEqualTo(STATEMENT);
        assertThat(api.upload(month(6, 67), "account=Savings").options().balance())
                .isEqualTo(KEEP);
        take(june, false);
        assertThat(api.upload(month(7, 56), "account=Checking").options().balance())
                .isEqualTo(KEEP);
        assertThat(take(api.upload(MARCH, "account=Checking"), true).problem(422))
                .contains("no closing balance");
    }

    private static String month(int month, int opening) {
        return """
                Date,Description,Amount,Balance
                2099-0%1$d-13,Bakery,-5.00,%2$d.00
                2099-0%1$d-14,Chemist,-4.00,%3$d.00
                2099-0%1$d-15,Florist,-2.00,%4$d.00
                """.formatted(month, opening - 5, opening - 9, opening - 11);
    }

    private Api.Reply take(ImportView preview, boolean take) {
        return api.call("PUT /imports/" + preview.id() + "/balance", "{'take':" + take + "}");
    }

    private String balance() {
        return budget.balance("Checking").setScale(2).toPlainString();
    }
}
