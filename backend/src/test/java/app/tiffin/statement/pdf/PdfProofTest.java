package app.tiffin.statement.pdf;

import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.pdf.PdfFixtures.printed;
import static app.tiffin.statement.pdf.PdfFixtures.provedRows;
import static app.tiffin.statement.pdf.PdfFixtures.shown;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PdfProofTest {

    private static final String ROWS = """
            Date         Description         Debit     Credit
            2026-03-02   WATER BOARD         31.10
            2026-03-14   NORTHWIND LABS                900.00
            """;

    private static final String MARCH = """
            Account number: 12345678
            Statement period 1 March 2026 to 31 March 2026
            Opening balance   EUR 100.00
            Closing balance   EUR 968.90

            """ + ROWS;

    private static final String YEARLESS = """
            Date     Description         Debit     Credit    Balance
            30 Dec   WATER BOARD         31.10                 68.90
            14 Jan   NORTHWIND LABS                900.00     968.90
            """;

    @Test
    void aSectionHasWhatTheLedgerNeeds() {
        assertThat(sections(printed(MARCH))).isEqualTo("null 12345678 eur 2026-03-01 2026-03-31 100.00 968.90;");
    }

    @Test
    void aSumThatIsOffIsAskedAboutWithItsSize() {
        Statement statement = printed(MARCH.replace("968.90", "956.56"));

        assertThat(asked(statement)).containsExactly("unproved");
        assertThat(statement.questions().get(0).text()).contains("off by 12.34");
        assertThat(statement.rows()).hasSize(2);
    }

    @Test
    void acceptedRowsStayUnprovedAndTheAnswerIsNoPartOfTheLayout() {
        assertThat(printed(ROWS).questions().get(0).text()).contains("prints no opening and closing balance");

        Statement accepted = printed(ROWS, Map.of("unproved", "accept"));

        assertThat(accepted.questions()).isEmpty();
        assertThat(accepted.sections()).noneMatch(Section::proved);
        assertThat(accepted.layout().answers()).doesNotContainKey("unproved");
    }

    @Test
    void printedTotalsProveRowsUnlessTheBalancesDisagree() {
        String totals = "             Totals              31.10     900.00\n";

        assertThat(provedRows(ROWS + totals)).hasSize(2);
        assertThat(asked(printed(ROWS + totals.replace("31.10", "35.60")))).containsExactly("unproved");
        assertThat(asked(printed(MARCH.replace("968.90", "964.40") + totals))).containsExactly("unproved");
    }

    @Test
    void aTotalSaysNothingAboutDirection() {
        String unsigned = """
                Date         Description        Amount
                2026-03-02   ALDER               31.10
                2026-03-14   BIRCH                4.50
                             Total               35.60
                """;

        assertThat(asked(printed(unsigned))).containsExactly("sign");
        assertThat(shown(printed(unsigned, Map.of("sign", "out-is-positive")))).contains("2026-03-14 -4.50 BIRCH");
    }

    @Test
    void aRunningBalanceThatStopsShortOfTheClosingOneProvesNothing() {
        String summary = "Opening balance on 29 Dec 2025   100.00\nClosing balance on 28 Jan 2026   950.00\n\n";

        assertThat(asked(printed(summary + YEARLESS))).containsExactly("unproved");
    }

    @Test
    void aMissingPageIsNoticed() {
        assertThat(printed("""
                Date         Description         Debit     Credit    Balance
                2026-03-02   WATER BOARD         31.10                 68.90
                2026-03-03   CORNER BAKERY        4.50                 64.40
                             Page total          35.60
                ~
                Date         Description         Debit     Credit    Balance
                2026-03-20   TRAM PASS           60.00                904.40
                2026-03-21   CORNER BAKERY        4.40                900.00
                """).questions().get(0).text()).contains("from 64.40 to 964.40");
    }

    @Test
    void eachAccountIsASectionAndOneThatFailsLeavesTheFileInDoubt() {
        String both = MARCH + """

                Account number: 99990000
                Opening balance   EUR 0.00
                Closing balance   EUR 31.10

                Date         Description         Debit     Credit
                2026-03-02   WATER BOARD                    31.10
                """;

        assertThat(sections(printed(both)))
                .isEqualTo("12345678 12345678 eur 2026-03-01 2026-03-31 100.00 968.90;"
                        + "99990000 99990000 eur 2026-03-01 2026-03-31 0.00 31.10;");
        assertThat(asked(printed(both.replace("EUR 31.10", "EUR 41.10")))).containsExactly("unproved");
    }

    @Test
    void joinedMonthsAreOneSectionAndASecondCopyIsLeftOut() {
        String april = MARCH.replace("968.90", "1,837.80")
                .replace("100.00", "968.90")
                .replace("31 March", "30 April")
                .replace("March", "April")
                .replace("-03-", "-04-");

        assertThat(sections(printed(MARCH + "~\n" + april)))
                .isEqualTo("null 12345678 eur 2026-03-01 2026-04-30 100.00 1837.80;");
        assertThat(provedRows(MARCH + "~\n" + MARCH)).hasSize(2);
    }

    @Test
    void aTableThatTheBalancesLeaveOutIsListedAsSkipped() {
        Statement statement = printed(MARCH + """

                Pending
                Date         Description         Debit     Credit
                2026-03-31   CORNER BAKERY        4.50
                """);

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.rows()).hasSize(2);
        assertThat(statement.skipped())
                .singleElement()
                .matches(line -> line.text().contains("CORNER BAKERY"));
    }

    @Test
    void rowsThatCancelOutAreKept() {
        assertThat(provedRows(MARCH + """

                Other activity
                Date         Description         Debit     Credit
                2026-03-20   HOTEL LUNA          64.00
                2026-03-21   HOTEL LUNA                     64.00
                """)).hasSize(4);
    }

    @Test
    void twoReadingsThatBothAddUpProveNeither() {
        assertThat(asked(printed("""
                Opening balance   100.00
                Closing balance   142.00

                Date         Description        Amount
                2026-03-02   ALDER               10.00

                Date         Details            Amount
                2026-03-14   BIRCH               25.00

                Date         Narrative          Amount
                2026-03-15   CEDAR               25.00

                Date         Item               Amount
                2026-03-16   DAMSON               7.00
                """))).contains("unproved");
    }

    @Test
    void aSecondColumnOfAmountsIsNotDroppedInSilence() {
        assertThat(asked(printed("""
                Saldo anterior   100,00
                Saldo final       68,90

                Fecha        Concepto       Importe EUR     Importe USD
                22/03/2026   AGUA                -31,10
                23/03/2026   HOTEL LUNA                          -64,00
                """))).contains("unproved");
    }

    @Test
    void aYearComesFromTheStatementsDateOrIsAsked() {
        assertThat(provedRows("Statement date: 28 January 2026\nTerms of 1 July 2019 apply\n" + YEARLESS))
                .containsExactly("2025-12-30 -31.10 WATER BOARD", "2026-01-14 900.00 NORTHWIND LABS");
        assertThat(asked(printed(YEARLESS))).containsExactly("year");
        assertThat(asked(printed("Printed 28 January 2026\nOpened 20 January 2019\n" + YEARLESS)))
                .containsExactly("year");
        assertThat(shown(printed(YEARLESS, Map.of("year", "2024"))))
                .containsExactly("2023-12-30 -31.10 WATER BOARD", "2024-01-14 900.00 NORTHWIND LABS");
    }

    @Test
    void thePeriodSettlesTheOrderOfDayAndMonth() {
        String rows = """
                Date    Description         Debit     Credit    Balance
                03/04   WATER BOARD         31.10                 68.90
                03/04   NORTHWIND LABS                900.00     968.90
                """;

        assertThat(provedRows("March 1, 2026 - March 31, 2026\n" + rows)).allMatch(row -> row.startsWith("2026-03-04"));
        assertThat(provedRows("1 April 2026 - 30 April 2026\n" + rows)).allMatch(row -> row.startsWith("2026-04-03"));
        assertThat(asked(printed("1 March 2026 - 30 April 2026\n" + rows))).containsExactly("dateOrder");
    }

    private static String sections(Statement statement) {
        assertThat(statement.questions()).isEmpty();
        StringBuilder shown = new StringBuilder();
        for (Section section : statement.sections()) {
            shown.append(section.account() + " " + section.number() + " " + section.currency() + " " + section.from()
                    + " " + section.to() + " " + section.openingBalance() + " " + section.closingBalance() + ";");
        }
        return shown.toString();
    }
}
