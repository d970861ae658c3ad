package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FalseRowsTest {

    private static final String WITH_BALANCES = """
            Date,Description,Amount,Balance
            %s
            2026-03-14,Birch,-30.00,970.00
            2026-03-13,Alder,-10.00,1000.00
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-15,Cedar,-5.00,",
                "2026-03-14,Cedar,-5.00,Processing",
                "2026-03-14,PENDING - Cedar,-5.00,"
            })
    void aRowThatTheBankHasYetToBookIsSkipped(String line) {
        Statement statement = read(WITH_BALANCES.formatted(line));

        assertThat(statement.rows()).extracting(Row::line).containsExactly(3, 4);
        assertThat(statement.skipped())
                .singleElement()
                .extracting(Skipped::reason)
                .asString()
                .startsWith("Pending");
    }

    @Test
    void aRowWithoutABalanceStaysWhereItsDayHasOne() {
        assertThat(amountsOf(WITH_BALANCES.formatted("2026-03-14,Cedar,-5.00,")))
                .hasSize(3);
    }

    @Test
    void unclearedMeansOnlyThatItsOwnerHasNotTickedItOff() {
        assertThat(amountsOf(
                        "Date,Payee,Amount,Status\n2026-03-13,Alder,-5.00,cleared\n2026-03-14,Birch,-9.00,uncleared\n"))
                .containsExactly("-5.00", "-9.00");
    }

    @ParameterizedTest
    @CsvSource({"-14.00, 2", "-40.00, 3"})
    void aDatedTotalIsASumOnlyIfItAddsUp(String amount, int rows) {
        assertThat(amountsOf("Date,Text,Amount\n2026-03-13,Alder,-5.00\n2026-03-14,Birch,-9.00\n2026-03-31,Total,"
                        + amount + "\n"))
                .hasSize(rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "01/03/2026;1000,00;;0123 456\n"})
    void shortLinesWithoutWordsAroundAFileWithNoHeaderAreBalances(String opening) {
        assertThat(amountsOf(opening + "16/03/2026;-15,99;Carte;;CB AULNE;;0;Divers\n31/03/2026;984,01;;0123 456\n"))
                .containsExactly("-15.99");
    }

    @Test
    void aTableThatBeginsAgainUnderATitleMayBeAnotherAccount() {
        String table = "Date,Text,Amount\n2026-03-13,Alder,-5.00\n";

        assertThat(read("Export 1 of 2, made 2026-04-01\n" + table + "Savings\n" + table)
                        .notices())
                .singleElement()
                .asString()
                .contains("another account");
        assertThat(read(table + table).notices()).isEmpty();
    }

    @Test
    void whatWasOwedOnTheLastBillIsNoPurchase() {
        String rows = "2026-03-14,Alder,5.00,\n2026-03-15,Birch,6.00,\n";

        assertThat(amountsOf("Date,Text,Debit,Credit\n2026-03-01,Outstanding from previous bill,90.00,\n" + rows))
                .containsExactly("-5.00", "-6.00");
        assertThat(amountsOf("Date,Text,Debit,Credit\n2026-03-01,Payment of previous balance,,90.00\n" + rows))
                .hasSize(3);
    }
}
