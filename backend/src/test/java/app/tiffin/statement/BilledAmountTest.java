package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which of several amounts the account was charged. */
class BilledAmountTest {

    @Test
    void theAmountWhoseCurrencyNeverChangesWasBilled() {
        String csv = """
                Date,Text,Amount,Currency,Qorv,Blim
                2026-03-14,Hotel,-120.00,EUR,-103.10,GBP
                2026-03-15,Alder,-23.10,GBP,-23.10,GBP
                """;

        assertThat(amountsOf(csv)).containsExactly("-103.10", "-23.10");
        assertThat(read(csv).rows()).extracting(Row::currency).containsExactly("gbp", "gbp");
    }

    @Test
    void aColumnOfCurrenciesThatMayBeEitherAmountsLeavesAQuestion() {
        String csv = """
                Date,Text,Amount,Currency,Qorv
                2026-03-14,Hotel,-10.00,USD,-9.20
                2026-03-15,Alder,-23.10,EUR,-23.10
                """;

        assertThat(asked(read(csv))).containsExactly("columns");
    }

    @Test
    void aTripWithOneForeignCurrencyLeavesAQuestion() {
        String csv = """
                Date,Text,Amount,Currency,Qorv,Blim
                2026-03-14,Hotel,-120.00,EUR,-103.10,GBP
                2026-03-15,Alder,-10.00,EUR,-8.60,GBP
                """;

        assertThat(asked(read(csv))).containsExactly("columns");
        assertThat(read(csv).questions().get(0).options()).contains("date,description,ignore,ignore,amount,currency");
    }

    @Test
    void theAmountThatMovesTheBalanceWasBilled() {
        String csv = """
                Date,Text,Amount,Qorv,Balance
                2026-03-14,Alder,-5.00,-5.00,95.00
                2026-03-15,Hotel,-20.00,-17.00,78.00
                2026-03-16,Birch,-8.00,-8.00,70.00
                """;

        assertThat(amountsOf(csv)).containsExactly("-5.00", "-17.00", "-8.00");
    }

    @Test
    void accountsInSeveralCurrenciesKeepTheirOwnAmounts() {
        String csv = """
                Date,Account,Text,Amount,Currency,Qorv,Blim
                2026-03-14,Travel,Hotel,-120.00,EUR,-103.10,GBP
                2026-03-15,Home,Alder,-23.10,GBP,-23.10,GBP
                """;

        assertThat(amountsOf(csv)).containsExactly("-120.00", "-23.10");
    }

    @Test
    void eachCurrencyMayHaveAColumn() {
        String csv = """
                Date,Text,Amount SEK,Amount EUR
                2026-03-14,Alder,-50.00,
                2026-03-15,Hotel,,-120.00
                2026-03-16,Birch,-70.00,0.00
                """;

        assertThat(amountsOf(csv)).containsExactly("-50.00", "-120.00", "-70.00");
        assertThat(read(csv).rows()).extracting(Row::currency).containsExactly("sek", "eur", "sek");
        assertThat(read(csv, read(csv).layout().answers()).rows())
                .isEqualTo(read(csv).rows());
    }

    @Test
    void eachCurrencyMayHaveAPairOfColumns() {
        String csv = """
                Date,Text,Debit USD,Credit USD,Debit EUR,Credit EUR
                2026-03-14,Acme,,900.00,,
                2026-03-15,Hotel,,,120.00,
                """;

        assertThat(amountsOf(csv)).containsExactly("900.00", "-120.00");
        assertThat(read(csv).rows()).extracting(Row::currency).containsExactly("usd", "eur");
    }

    @Test
    void dollarsBesidePesosAreNoCredits() {
        String csv = """
                Fecha;Descripción;Pesos;Dólares
                14/03/2026;Supermercado;23.100,00;
                15/03/2026;Hotel;;10,00
                18/03/2026;Su pago;-40.000,00;
                19/03/2026;Farmacia;900,00;
                """;

        assertThat(amountsOf(csv)).containsExactly("-23100.00", "-10.00", "40000.00", "-900.00");
        assertThat(read(csv).rows()).extracting(Row::currency).containsExactly(null, "usd", null, null);
    }

    @Test
    void anExponentIsReadButAShortenedCardNumberIsNot() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Acme payroll,1.5E+03
                2026-03-15,Alder,-4.25e0
                2026-03-16,Birch,-5E-01
                2026-03-17,Cedar,4.51E+15
                """;

        assertThat(read(csv).rows())
                .extracting(row -> row.amount().toString())
                .containsExactly("1500.00", "-4.25", "-0.50");
        assertThat(read(csv).problems()).extracting(Problem::line).containsExactly(5);
    }

    @Test
    void centsPaddedToThreePlacesAreNoThousands() {
        String csv = """
                Date,Text,Amount,Currency
                2026-03-14,Alder,-12.340,USD
                2026-03-15,Birch,-5.000,USD
                2026-03-16,Cedar,-7.990,USD
                2026-03-17,Elm,-41.250,USD
                """;

        assertThat(amountsOf(csv)).containsExactly("-12.34", "-5.00", "-7.99", "-41.25");
        assertThat(amountsOf(csv.replace("USD", "CLP"))).startsWith("-12340.00");
        assertThat(asked(read(csv.replace("USD", "")))).containsExactly("decimalMark");
    }
}
