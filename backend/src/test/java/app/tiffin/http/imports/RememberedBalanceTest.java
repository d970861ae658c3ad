package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.view.ImportView;
import org.junit.jupiter.api.Test;

class RememberedBalanceTest extends AgainstTheSandbox {

    @Test
    void theBalanceFollowsTheBankUntilAnotherChoiceIsMadeForTheAccount() {
        ImportView first = api.upload(month(3, 100), "account=Checking", "commit=true");
        assertThat(first.options().balance()).isEqualTo(BalanceMode.STATEMENT);
        assertThat(balance()).isEqualTo("89.00");
        assertThat(take(first, false).problem(409)).contains("preview");

        api.upload(month(4, 89), "account=Checking", "commit=true", "balance=keep");
        api.upload(month(5, 78), "account=Checking", "commit=true");
        assertThat(balance()).isEqualTo("89.00");
        assertThat(api.upload(month(6, 67), "account=Savings").options().balance())
                .isEqualTo(BalanceMode.STATEMENT);

        ImportView june = api.upload(month(6, 67), "account=Checking");
        assertThat(june.options().balance()).isEqualTo(BalanceMode.KEEP);
        take(june, true);
        api.control(june, "commit");
        assertThat(balance()).isEqualTo("56.00");
        assertThat(take(api.upload(MARCH, "account=Synced Checking"), true).problem(422))
                .contains("no manual account");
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
