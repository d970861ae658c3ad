package app.tiffin.statement.pdf;

import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static app.tiffin.statement.pdf.PdfFixtures.printed;
import static app.tiffin.statement.pdf.PdfFixtures.provedRows;
import static app.tiffin.statement.pdf.PdfFixtures.shown;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfLayoutsTest {

    private static final String BALANCES = """
        Statement period 1 April 2026 to 30 April 2026
        Opening balance   100.00
        Closing balance    64.40

        """;
    private static final String ROWS = """
        Date         Description          Amount
        02/04/2026   WATER BOARD          -31.10
        14/04/2026   CORNER BAKERY         -4.50
        """;

    @Test
    void sumsDoNotProveADecimalMarkAndTheAnswerWins() {
        String thousandths = (BALANCES + ROWS).replaceAll("(\\.\\d\\d)\n", "$10\n");

        assertThat(asked(printed(thousandths))).containsExactly("decimalMark");
        assertThat(printed(thousandths).sections()).noneMatch(Section::proved);
        assertThat(provedRows("Currency: BHD\n" + thousandths)).startsWith("2026-04-02 -31.10 WATER BOARD");
        assertThat(shown(printed("Currency: BHD\n" + thousandths, Map.of("decimalMark", "comma"))))
                .startsWith("2026-04-02 -31100.00 WATER BOARD");
    }

    @Test
    void theAnswersAboutTheSignAndTheYearWinOverWhatTheFileSuggests() {
        assertThat(shown(printed(
                        BALANCES + ROWS.replace("/2026", "     "), Map.of("sign", "out-is-positive", "year", "2024"))))
                .startsWith("2024-04-02 31.10 WATER BOARD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"31/04/2026", "14/14/2026"})
    void oneImpossibleDateIsAProblemOfItsRow(String date) {
        Statement statement =
                printed(BALANCES.replace("64.40", "63.40") + ROWS + date + "   TRAM PASS             -1.00\n");

        assertThat(statement.rows()).hasSize(2);
        assertThat(problems(statement)).singleElement().asString().contains(date);
        assertThat(statement.sections()).noneMatch(Section::proved);
    }

    @Test
    void aSummaryThatDisagreesDoesNotTurnChecksIntoMoneyIn() {
        Statement statement = printed("""
        Beginning balance   100.00
        Ending balance      630.00

        Deposits
        Date         Description          Amount
        2026-04-02   NORTHWIND LABS       500.00

        Checks Paid
        Date         Description          Amount
        2026-04-14   CHECK 101             30.00
        """);

        assertThat(asked(statement)).containsExactly("unproved");
        assertThat(shown(statement)).containsExactly("2026-04-02 500.00 NORTHWIND LABS", "2026-04-14 -30.00 CHECK 101");
    }

    @Test
    void aCardsStatementMayBeATaxInvoiceAndHaveAPartForEachHolder() {
        Statement statement = printed("""
        Tax Invoice
        Credit limit 5,000.00
        Minimum payment 25.00

        Card number 4000 11XX XXXX 1111
        Date         Description          Amount
        2026-04-02   WATER BOARD           31.10
                     Total                 31.10

        Card number 4000 11XX XXXX 2222
        Date         Description          Amount
        2026-04-14   CORNER BAKERY          4.50
                     Total                  4.50
        """);

        assertThat(rowsOf(statement))
                .containsExactly("2026-04-02 -31.10 WATER BOARD", "2026-04-14 -4.50 CORNER BAKERY");
        assertThat(statement.sections()).hasSize(1);
    }

    @Test
    void aColumnOfTotalsHoldsNoRows() {
        assertThat(provedRows(BALANCES + """
        Date         Description          Amount      Total
        02/04/2026   WATER BOARD          -31.10
                     TOTAL BILLS PAID                -31.10
        14/04/2026   CORNER BAKERY         -4.50
                     TOTAL SHOPPING                   -4.50
        """))
                .containsExactly("2026-04-02 -31.10 WATER BOARD", "2026-04-14 -4.50 CORNER BAKERY");
    }

    @Test
    void aBoxBesideTheTableIsNoPartOfItsRows() {
        assertThat(provedRows(BALANCES + """
        Need help?      Date         Description          Amount
        Call us free    02/04/2026   WATER BOARD          -31.10
        on any day      14/04/2026   CORNER BAKERY         -4.50
        """))
                .containsExactly("2026-04-02 -31.10 WATER BOARD", "2026-04-14 -4.50 CORNER BAKERY");
    }

    @Test
    void everyDatedLineThatIsNoRowIsListedAndCanBeMadeOne() {
        String pages = BALANCES + ROWS + """
        30/04/2026   Closing balance       64.40

        Pending
        Date         Description          Amount
        29/04/2026   TRAM PASS             -1.00
        """;
        List<Skipped> skipped = printed(pages).skipped();
        Statement added =
                printed(pages, Map.of("asRows", String.valueOf(skipped.get(1).line())));

        assertThat(skipped)
                .extracting(Skipped::reason)
                .containsExactly(
                        "A balance or a total, not a transaction.",
                        "It is in a table that holds no transactions of its own.");
        assertThat(shown(added)).endsWith("2026-04-29 -1.00 TRAM PASS");
        assertThat(added.sections()).noneMatch(Section::proved);
    }
}
