package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The running balance outranks a status. */
class BalanceMovesTest {

    @Test
    void anAuthorisationThatLeavesTheBalanceAloneIsSkipped() {
        String csv = """
                Date,Text,Status,Amount,Balance
                2026-03-13,Acme,Completed,90.00,100.00
                2026-03-14,Alder,Completed,-5.00,100.00
                2026-03-15,Alder,Completed,-5.00,95.00
                2026-03-16,Birch,Completed,-6.00,89.00
                """;

        assertThat(amountsOf(csv)).containsExactly("90.00", "-5.00", "-6.00");
        assertThat(read(csv).skipped()).extracting(Skipped::line).containsExactly(3);
    }

    @Test
    void aPendingRowIsBookedOnlyIfItMovesTheBalance() {
        String csv = """
                Date,Text,Status,Amount,Balance
                2026-03-17,Elm,Pending,-1.00,89.00
                2026-03-16,Birch,Completed,-6.00,89.00
                2026-03-15,Alder,Pending,-5.00,95.00
                2026-03-14,Cedar,Completed,-9.00,100.00
                """;

        assertThat(amountsOf(csv)).containsExactly("-6.00", "-5.00", "-9.00");
    }

    @Test
    void theOldestRowIsTreatedLikeOthersOfItsStatus() {
        String csv = """
                Date,Text,Status,Amount,Balance
                2026-03-14,Top-up,Pending,5.00,5.00
                2026-03-14,Alder,Completed,-5.00,0.00
                2026-03-15,Top-up,Pending,6.00,6.00
                2026-03-15,Birch,Completed,-6.00,0.00
                2026-03-16,Cedar,Completed,-1.00,-1.00
                """;

        assertThat(amountsOf(csv)).containsExactly("5.00", "-5.00", "6.00", "-6.00", "-1.00");
    }

    @Test
    void aBalanceOfTheDayOrOfTodayDropsNothing() {
        String csv = """
                Date,Text,Amount,Balance
                2026-03-14,Alder,-5.00,90.00
                2026-03-14,Birch,-5.50,90.00
                2026-03-15,Cedar,-6.00,84.00
                2026-03-16,Elm,-4.00,80.00
                """;

        assertThat(amountsOf(csv)).hasSize(4);
        assertThat(amountsOf(csv.replaceAll("8[04].00", "90.00"))).hasSize(4);
    }

    @Test
    void theOpeningBalanceSignsTheOldestOfUnsignedAmounts() {
        String csv = """
                Date,Text,Amount,Balance
                2026-03-13,Opening balance,,100.00
                2026-03-14,Alder,5.00,95.00
                2026-03-15,Acme,50.00,145.00
                2026-03-16,Birch,6.00,139.00
                """;

        assertThat(amountsOf(csv)).containsExactly("-5.00", "50.00", "-6.00");
    }
}
