package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Findings add up to an answer or a question. */
class FindingsTest {

    @Test
    void aClearLeadSettlesTheMatter() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Alder,-5.00
                2026-03-15,Birch,-6.00
                """;

        assertThat(read(csv).questions()).isEmpty();
        assertThat(read(csv).findings())
                .filteredOn(finding -> finding.question().equals("sign"))
                .extracting(Finding::name, Finding::option, Finding::weight)
                .containsExactly(tuple("mostlyNegative", "out-is-negative", 2.0));
    }

    @Test
    void aDoubtRaisesTheLeadThatIsNeeded() {
        String csv = """
                Date,Merchant,Amount
                2026-03-14,Alder,-5.00
                2026-03-15,Birch,-6.00
                """;

        assertThat(asked(read(csv))).containsExactly("sign");
        assertThat(read(csv).findings())
                .filteredOn(finding -> finding.option() == null)
                .extracting(Finding::name)
                .containsExactly("mayBeRefunds");
        assertThat(read(csv, Map.of("sign", "out-is-negative")).findings())
                .extracting(Finding::question)
                .doesNotContain("sign");
    }

    @Test
    void categoriesOfSpendingOnPositiveRowsSettleTheSign() {
        String csv = """
                2026-03-14,Alder,Travel,5.00
                2026-03-15,Birch,Leisure,6.00
                2026-03-16,Cedar,Clothing,7.00
                2026-03-17,REF 0417,,-90.00
                """;

        assertThat(amountsOf(csv)).containsExactly("-5.00", "-6.00", "-7.00", "90.00");
    }
}
