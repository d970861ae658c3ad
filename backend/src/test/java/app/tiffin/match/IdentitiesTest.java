package app.tiffin.match;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Problem;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class IdentitiesTest {

    /** Users' budgets hold these ids. If this fails, the change is wrong, not the test. */
    @Test
    void theFormatIsPinned() {
        Identities identities = new Identities();
        Row coffee = row("2026-03-14", "Café Zoë  #12", "-4.50", "eur");

        assertThat(identities.next(coffee)).isEqualTo("tiffin1-f712f22a5a0da5f224ac7969f7f84d65");
        assertThat(identities.next(coffee)).isEqualTo("tiffin1-ca311440651566ac182a66e59474428f");
        assertThat(identities.next(row("2026-03-13", "ACME PAYROLL", "2100.00", null)))
                .isEqualTo("tiffin1-cb9e76860536783974ed4508fa8975a9");
        assertThat(identities.next(new Problem(9, "No amount.", "2026-03-15,Shop,n/a")))
                .isEqualTo("tiffin1-4090ea2e74c7ec1f5a9eaeb43118efe3");
        assertThat(new ExternalId("tiffin1-f712f22a5a0da5f224ac7969f7f84d65", 2))
                .hasToString("tiffin1-f712f22a5a0da5f224ac7969f7f84d65-2");
    }

    @Test
    void howAFileWasSavedDoesNotChangeAnIdentity() {
        assertThat(new Identities().next(row("2026-03-14", " CAFE\u0301\u00a0ZOE\u0308 ", "-4.5", null)))
                .isEqualTo(new Identities().next(row("2026-03-14", "Café Zoë", "-4.5000", null)));
    }

    @Test
    void otherRowsInTheFileDoNotChangeAnIdentity() {
        Row coffee = row("2026-03-14", "CORNER BAKERY", "-4.50", null);
        Identities longer = new Identities();
        longer.next(row("2026-03-13", "CORNER BAKERY", "-4.50", null));

        assertThat(longer.next(coffee)).isEqualTo(new Identities().next(coffee));
    }

    private static Row row(String date, String description, String amount, String currency) {
        return Row.of(2, LocalDate.parse(date), new BigDecimal(amount), currency, description);
    }
}
