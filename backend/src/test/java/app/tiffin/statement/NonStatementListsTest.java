package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Files that have dates and amounts, but are no statement. */
class NonStatementListsTest {

    @Test
    void aListOfSharedBillsIsDoubtedUntilItsColumnsAreAnswered() {
        String csv = """
                Date,Description,Cost,Pat,Kim
                2026-03-14,Groceries,60.00,30.00,-30.00
                2026-03-15,Dinner,45.00,-22.50,22.50
                """;

        assertThat(read(csv).questions().get(0).text()).contains("no bank statement", "shared bills");
        assertThat(asked(read(
                        csv,
                        Map.of("columns", read(csv).questions().get(0).options().get(0)))))
                .doesNotContain("columns");
    }

    @Test
    void twoFindingsAgainstAFileRefuseIt() {
        String csv = """
                Date,Title,Amount,Paid by,Pat,Kim
                2026-03-14,Groceries,60.00,Pat,30.00,30.00
                2026-03-15,Dinner,45.00,Kim,22.50,22.50
                """;

        assertThatThrownBy(() -> read(csv)).hasMessageContaining("shared bills");
    }

    @Test
    void anOrderHistoryIsDoubted() {
        String csv = """
                Order Date,Order ID,Product Name,Quantity,Total
                2026-03-14,A-1,Cable,1,11.00
                2026-03-15,A-2,Beans,2,44.00
                """;

        assertThat(read(csv).questions().get(0).text()).contains("no bank statement", "order history");
    }

    @Test
    void aJournalIsDoubted() {
        String csv = """
                Date,Description,Account,Debit,Credit
                2026-03-14,Alder,Food,5.00,
                2026-03-14,Alder,Bank,,5.00
                2026-03-15,Acme,Bank,90.00,
                2026-03-15,Acme,Wages,,90.00
                """;

        assertThat(read(csv).questions().get(0).text()).contains("no bank statement", "journal");
    }

    @Test
    void anExportWithSomeTransfersIsAStatement() {
        String csv = """
                Date,Description,Account,Amount
                2026-03-14,Transfer,Checking,-50.00
                2026-03-14,Transfer,Savings,50.00
                2026-03-15,Alder,Checking,-5.00
                2026-03-16,Birch,Checking,-6.00
                """;

        assertThat(amountsOf(csv)).hasSize(4);
    }
}
