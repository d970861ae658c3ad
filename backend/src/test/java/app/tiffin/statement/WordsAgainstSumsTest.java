package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Words only propose that a line is no transaction. */
class WordsAgainstSumsTest {

    @Test
    void aLineThatMovesTheBalanceIsARowWhateverItIsCalled() {
        assertThat(amountsOf("""
        Date,Text,Amount,Balance
        2026-05-01,Opening balance,100.00,100.00
        2026-05-02,Alder,-5.00,95.00
        2026-05-03,Balance,-30.00,65.00
        2026-05-31,Closing balance,65.00,65.00
        """)).containsExactly("-5.00", "-30.00");
    }

    @Test
    void withNoRunningBalanceItsPlaceOrTheSumsMustConfirmIt() {
        String csv = """
        Date,Text,Amount
        2026-05-01,Opening balance,100.00
        2026-05-02,Alder,-5.00
        2026-05-09,Balance,%s
        2026-05-20,Birch,-6.00
        """;

        assertThat(amountsOf(csv.formatted("95.00"))).containsExactly("-5.00", "-6.00");
        assertThat(amountsOf(csv.formatted("-30.00"))).containsExactly("-5.00", "-30.00", "-6.00");
    }

    @Test
    void aChargeForLastMonthsBalanceIsARow() {
        assertThat(amountsOf("""
        Date,Text,Amount
        2026-05-31,Charge on prior balance,-3.00
        2026-05-20,Birch,-6.00
        2026-05-02,Alder,-5.00
        """)).hasSize(3);
    }

    @Test
    void aPendingRowWithNoDayOfBookingStaysPendingThoughTheBalanceMoved() {
        assertThat(amountsOf("""
        Date,Qorv,Text,Amount,Status,Balance
        2026-05-02,2026-05-02,Alder,-5.00,Completed,95.00
        2026-05-03,2026-05-04,Birch,-6.00,Completed,89.00
        2026-05-20,,Cedar,-9.00,Pending,80.00
        """)).containsExactly("-5.00", "-6.00");
    }

    @Test
    void aSplitThatIsListedTwiceCountsOnce() {
        String csv = """
        Date,Payee,Notes,Amount
        2026-05-02,Alder,Split,-20.00
        2026-05-02,Alder,Split: food,-10.00
        2026-05-02,Alder,Split: soap,-5.00
        2026-05-02,Alder,Split: wine,-5.00
        """;

        assertThat(amountsOf(csv)).containsExactly("-10.00", "-5.00", "-5.00");
        assertThat(amountsOf(csv.replace("Split", "Shop"))).hasSize(4);
    }

    @Test
    void theUserCanMakeASkippedLineARow() {
        String csv =
                "Date,Text,Amount,Status\n2026-05-02,Alder,-5.00,Posted\n2026-05-20,Birch,-6.00,Pending\nThank you\n";
        Statement statement = read(csv, "asRows", "3,4");

        assertThat(rows(statement)).containsExactly("2026-05-02 -5.00 Alder", "2026-05-20 -6.00 Birch");
        assertThat(problems(statement)).singleElement().asString().startsWith("4 You made this line a row");
    }

    @Test
    void theBalanceTellsWhetherAnOddSignAmongTheDebitsIsAReversal() {
        String csv = """
        Date,Text,Debit,Credit,Balance
        2026-05-02,Alder,5.00,,95.00
        2026-05-03,Birch,6.00,,89.00
        2026-05-20,Birch,-6.00,,%s
        """;

        assertThat(amountsOf(csv.formatted("95.00"))).endsWith("6.00");
        assertThat(amountsOf(csv.formatted("83.00"))).endsWith("-6.00");
    }
}
