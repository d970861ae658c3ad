package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What a table and its titles state about each account. */
class SectionsTest {

    @Test
    void aRunningBalanceGivesBothEndsAndThePostingDatesThePeriod() {
        String csv = """
                Transaction Date,Posted Date,Text,Amount,Balance
                2026-03-13,2026-03-14,Alder,-5.00,95.00
                2026-03-14,2026-03-16,Birch,-6.00,89.00
                """;

        assertThat(sectionsOf(csv)).containsExactly("null null 2026-03-14..2026-03-16 100.00..89.00 proved");
        assertThat(read(csv).rows())
                .extracting(row -> String.valueOf(row.postedDate()))
                .containsExactly("2026-03-14", "2026-03-16");
    }

    @Test
    void theTitleGivesTheNumberThePeriodAndTheBalances() {
        String csv = """
                Konto;DE02 1203 0000 0000 2020 51
                Zeitraum;01.03.2026 - 31.03.2026
                Alter Kontostand;1.100,00 EUR
                Buchungstag;Text;Betrag
                14.03.2026;Erle;-5,00
                15.03.2026;Birke;-6,00
                Neuer Kontostand 1 089,00
                """;

        assertThat(sectionsOf(csv))
                .containsExactly("null DE02120300000000202051 2026-03-01..2026-03-31 stated 1100.00..1089.00 proved");
    }

    @Test
    void aCardsDebtIsNegative() {
        String csv = """
                Card ending in 4321
                Previous balance,500.00
                New balance,111.00
                Date,Text,Amount
                2026-03-14,Payment thank you,-400.00
                2026-03-15,Alder,5.00
                2026-03-16,Birch,6.00
                """;

        assertThat(sectionsOf(csv)).containsExactly("null 4321 2026-03-14..2026-03-16 -500.00..-111.00 proved");
    }

    @Test
    void balancesThatDoNotAddUpGetANote() {
        String csv = """
                Date,Text,Amount
                2026-03-01,Opening balance,100.00
                2026-03-14,Alder,-5.00
                2026-03-31,Closing balance,80.00
                """;

        assertThat(sectionsOf(csv)).containsExactly("null null 2026-03-14..2026-03-14 100.00..80.00");
        assertThat(read(csv).notices()).singleElement().asString().contains("Rows may be missing");
        assertThat(read(csv).closingBalance()).isNull();
    }

    @Test
    void titledTablesAreSeparateAccounts() {
        String csv = """
                Checking 1111
                Date,Text,Amount,Balance
                2026-03-14,Alder,-5.00,95.00
                2026-03-15,Birch,-6.00,89.00

                Holiday fund
                Date,Text,Amount,Balance
                2026-03-16,Cedar,-1.00,9.00
                2026-03-17,Elm,-2.00,7.00
                """;

        assertThat(sectionsOf(csv))
                .containsExactly(
                        "Checking 1111 1111 2026-03-14..2026-03-15 100.00..89.00 proved",
                        "Holiday fund null 2026-03-16..2026-03-17 10.00..7.00 proved");
        assertThat(read(csv).rows())
                .extracting(Row::account)
                .containsExactly("Checking 1111", "Checking 1111", "Holiday fund", "Holiday fund");
    }

    @Test
    void aTitleNeedsNoHeaderIfItHasANumber() {
        String csv = """
                Date,Text,Amount
                Checking 1111
                2026-03-14,Alder,-5.00
                Savings 2222
                2026-03-15,Birch,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::account).containsExactly("Checking 1111", "Savings 2222");
    }

    @Test
    void anUntitledTableIsAnotherAccountThanATitledOne() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Alder,-5.00
                Savings
                Date,Text,Amount
                2026-03-15,Birch,-6.00
                """;

        assertThat(read(csv).rows()).extracting(Row::account).containsExactly(null, "Savings");
    }

    @Test
    void monthsAndPagesAreNoAccounts() {
        String csv = """
                Account 1111
                March
                Date,Text,Amount
                2026-03-14,Alder,-5.00
                April
                Date,Text,Amount
                2026-04-15,Birch,-6.00
                Account 1111
                Page 2
                Date,Text,Amount
                2026-04-16,Cedar,-7.00
                """;

        assertThat(sectionsOf(csv)).containsExactly("null 1111 2026-03-14..2026-04-16 null..null");
    }

    @Test
    void theOtherPartysNumberIsNotTheAccounts() {
        String csv = """
                Date,Payee,IBAN,Amount
                2026-03-14,Alder,DE02120300000000202051,-5.00
                2026-04-14,Alder,DE02120300000000202051,-5.00
                """;

        assertThat(read(csv).sections().get(0).number()).isNull();
    }

    private static List<String> sectionsOf(String csv) {
        return read(csv).sections().stream()
                .map(section -> section.account() + " " + section.number() + " " + section.from() + ".." + section.to()
                        + (section.periodStated() ? " stated " : " ") + section.openingBalance() + ".."
                        + section.closingBalance() + (section.proved() ? " proved" : ""))
                .toList();
    }
}
