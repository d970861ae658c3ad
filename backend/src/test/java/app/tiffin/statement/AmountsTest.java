package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {

    private static String with(String... amounts) {
        return Arrays.stream(amounts)
                .map(amount -> "2026-03-14;Shop;" + amount + "\n")
                .collect(Collectors.joining("", "Date;Description;Amount\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 234,56       | 1234.56
            1\u00A0234,56  | 1234.56
            1\u202F234,56  | 1234.56
            1'234.50       | 1234.50
            1’234.50       | 1234.50
            1,23,456.78    | 123456.78
            1.234.567      | 1234567.00
            −45.00         | -45.00
            45.00-         | -45.00
            (45.00)        | -45.00
            ($45.00)       | -45.00
            -$45.00        | -45.00
            $-45.00        | -45.00
            - $45.00       | -45.00
            45.00 DR       | -45.00
            45.00Cr        | 45.00
            45,00 S        | -45.00
            -.5            | -0.50
            12.5           | 12.50
            0.1234         | 0.1234
            0.123          | 0.123
            Rs.500         | 500.00
            120,-          | 120.00
            -144,75 kr     | -144.75
            △１２００      | -1200.00
            -12.300000000000001 | -12.30
            """)
    void anAmountIsReadHoweverItIsWritten(String cell, String expected) {
        Statement statement = read(with(cell), Map.of("sign", "out-is-negative"));

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.rows().get(0).amount()).isEqualTo(new BigDecimal(expected));
    }

    @Test
    void itsNeighboursDecideWhatThreeDigitsAfterAPointMean() {
        assertThat(amountsOf(with("-3.000", "-12,50"))).containsExactly("-3000.00", "-12.50");
        assertThat(amountsOf(with("-3.000", "-12.50"))).containsExactly("-3.00", "-12.50");
    }

    @Test
    void withNoNeighbourTheLanguageOrTheCurrencyDecides() {
        assertThat(amountsOf("Buchungstag;Verwendungszweck;Betrag\n14.03.2026;Miete;-3.000\n"))
                .containsExactly("-3000.00");
        assertThat(amountsOf(with("-3.125 KWD"))).containsExactly("-3.125");
    }

    @Test
    void centsPaddedToThreePlacesAreNotTakenForThousands() {
        assertThat(asked(read(with("-12.500 CHF", "-9.100 CHF")))).containsExactly("decimalMark");
        assertThat(amountsOf("Date,Text,Amount,Exchange rate\n2026-03-14,Shop,-12.500,0.910000\n"))
                .containsExactly("-12.50");
    }

    @Test
    void withNothingToGoOnTheDecimalMarkIsAsked() {
        Question question = read(with("-3.000")).questions().get(0);

        assertThat(question.id()).isEqualTo("decimalMark");
        assertThat(question.readings())
                .flatExtracting(Question.PossibleAnswer::examples)
                .containsExactly("Shop: 3000", "Shop: about 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"n/a", "about 4.50", "1.2E+11", "12,50", "1.2.3", "-+4.50", "0.123456", "1234567890123456.00"})
    void aBadAmountIsAProblemOfItsLineAlone(String cell) {
        Statement statement = read(with("-1.25", cell, "-2.25"));

        assertThat(statement.rows()).extracting(Row::line).containsExactly(2, 4);
        assertThat(statement.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.line()).isEqualTo(3);
            assertThat(problem.message()).contains(cell);
        });
    }

    @Test
    void theBilledAmountIsTakenWithItsOwnCurrency() {
        Statement statement = read("""
                Date,Description,Amount,Currency,Billing amount,Billing currency
                2026-03-14,Hotel,-100.00,USD,-91.20,EUR
                """);

        assertThat(statement.rows())
                .extracting(Row::amount, Row::currency)
                .containsExactly(tuple(new BigDecimal("-91.20"), "eur"));
    }

    @Test
    void aForeignPricesCurrencyIsNotTheRows() {
        Statement statement = read("""
                Date,Description,Foreign amount,Currency,Amount
                2026-03-14,Hotel,-100.00,USD,-91.20
                """);

        assertThat(statement.rows())
                .extracting(Row::amount, Row::currency)
                .containsExactly(tuple(new BigDecimal("-91.20"), null));
    }

    @Test
    void eachRowHasTheCurrencyThatTheFileStates() {
        assertThat(read(with("-€4.50", "-4.50 CHF", "-$4.50")).rows())
                .extracting(Row::currency)
                .containsExactly("eur", "chf", null);
        assertThat(read("Date,Text,Amount (GBP)\n2026-03-14,Shop,-4.50\n").rows())
                .extracting(Row::currency)
                .containsExactly("gbp");
        assertThat(read("Currency:;SEK\n" + with("-4.50")).rows())
                .extracting(Row::currency)
                .containsExactly("sek");
    }

    @Test
    void ofGrossFeeAndNetTheNetIsTaken() {
        assertThat(amountsOf("Date,Name,Gross,Fee,Net\n2026-03-14,Shop,-100.00,-3.20,-103.20\n"))
                .containsExactly("-103.20");
        assertThat(amountsOf("Date,Name,Gross,Fee\n2026-03-14,Shop,-100.00,-3.20\n"))
                .containsExactly("-103.20");
    }

    @ParameterizedTest
    @CsvSource({"399.00,-101.00", "400.00,-100.00"})
    void theBalanceTellsWhetherAFeeComesOnTop(String balance, String expected) {
        assertThat(amountsOf("""
                Date,Description,Amount,Fee,Balance
                2026-03-14,Shop,-5.00,0.00,500.00
                2026-03-15,Cash,-100.00,1.00,%s
                """.formatted(balance))).containsExactly("-5.00", expected);
    }

    @Test
    void aFeeThatNoBalanceExplainsIsAsked() {
        Statement statement = read("Date,Description,Amount,Fee,Balance\n2026-03-15,Cash,-100.00,1.00,400.00\n");

        assertThat(asked(statement)).containsExactly("columns");
        assertThat(statement.questions().get(0).options())
                .containsExactly("date,description,amount,ignore,balance", "date,description,amount,fee,balance");
    }

    @Test
    void aFeeBesideAnAmountOfZeroWasCharged() {
        assertThat(amountsOf("Date,Description,Amount,Fee\n2026-03-15,Plan,0.00,8.99\n"))
                .containsExactly("-8.99");
    }

    @Test
    void anUnnamedColumnOfSmallSumsMayBeAFee() {
        Statement statement = read("2026-03-14,Alder,-40.00,0.50\n2026-03-15,Birch,-90.00,1.25\n");

        assertThat(statement.questions().get(0).options())
                .containsExactly("date,description,amount,ignore", "date,description,amount,fee");
    }

    @Test
    void twoMinusSignsMakeAPlus() {
        assertThat(amountsOf(with("-1.25", "--$4.50", "-2.25"))).containsExactly("-1.25", "4.50", "-2.25");
    }

    @Test
    void centsThatAnUnquotedCommaCutOffAreJoinedAgain() {
        assertThat(
                        amountsOf(
                                "Datum,Text,Betrag,Saldo,Währung\n14.05.2026,Erle,-4,50,95,50,EUR\n15.05.2026,Birke,-10,05,85,45,EUR\n"))
                .containsExactly("-4.50", "-10.05");
    }

    @Test
    void aSignBesideEveryAmountIsACurrency() {
        assertThat(amountsOf(with("-KSh 12.50", "KSh 400.00", "-KSh 2.25")))
                .containsExactly("-12.50", "400.00", "-2.25");
    }

    @Test
    void aColumnOfZerosIsNotTheAmountAndARowWithoutCrIsADebit() {
        assertThat(
                        amountsOf(
                                "Date,Text,Abroad amount,Amount in Rs,Sign\n2026-05-14,Alder,0,12.50,\n2026-05-15,Birch,0,40.00,CR\n"))
                .containsExactly("-12.50", "40.00");
    }

    @Test
    void whatWasSentAfterFeesCostItsFeeOnTop() {
        assertThat(
                        amountsOf(
                                "Date,Text,Direction,Fee,Amount after fees\n2026-05-14,Alder,OUT,0.50,12.00\n2026-05-15,Birch,IN,1.00,40.00\n"))
                .containsExactly("-12.50", "40.00");
    }
}
