package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokeragesAndLoansTest {

    private static final String TRADES = """
        Date,Product,ISIN,Type,Quantity,Price,Total
        2026-05-02,,,Deposit,,,900.00
        2026-05-03,World Fund,XS01,Buy,4,50.00,200.00
        2026-05-14,Bond Fund,XS02,Dividend,,,3.10
        2026-05-15,Bond Fund,XS02,Stock split,8,,
        2026-05-20,World Fund,XS01,Sell,1,55.00,55.00
        2026-05-21,,,Custody fee,,,2.00
        """;

    @Test
    void aPurchaseOfSharesIsMoneyOutAndAFundIsNoAccount() {
        assertThat(amountsOf(TRADES)).containsExactly("900.00", "-200.00", "3.10", "55.00", "-2.00");
        assertThat(read(TRADES).sections()).extracting(Section::account).containsOnlyNulls();
    }

    @Test
    void signedPurchasesShowWhatTheOtherSignsMean() {
        assertThat(amountsOf(TRADES.replace(",200.00", ",-200.00").replace(",2.00", ",-2.00")))
                .isEqualTo(amountsOf(TRADES));
    }

    @Test
    void anUnsignedRowOfAnUnknownTypeIsAProblem() {
        assertThat(problems(read(TRADES.replace("Custody fee", "Journal"))))
                .singleElement()
                .asString()
                .contains("which way");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-"})
    void aLoansPaymentIsMoneyInAndItsPrincipalOnlyAPart(String sign) {
        assertThat(amountsOf("""
        Date,Description,Principal,Interest,Total,Balance
        2026-04-15,Payment,#500.00,#200.00,#700.00,9500.00
        2026-05-15,Payment,#510.00,#190.00,#700.00,8990.00
        2026-06-15,Payment,#520.00,#180.00,#700.00,8470.00
        """.replace("#", sign))).containsOnly("700.00");
    }

    @Test
    void theAccountsTypeIsEvidenceOfTheSign() {
        String loan =
                "Date,Text,Amount\n2026-04-15,Payment,-700.00\n2026-04-30,Interest,90.00\n2026-05-15,Payment,-700.00\n";
        String card = "Date,Text,Amount\n2026-04-15,Alder,7.00\n2026-04-30,Birch,9.00\n";

        assertThat(rowsOf(read(loan, "accountType", "loan"))).startsWith("2026-04-15 700.00 Payment");
        assertThat(asked(read(card))).containsExactly("sign");
        assertThat(rowsOf(read(card, "accountType", "credit"))).startsWith("2026-04-15 -7.00 Alder");
    }
}
