package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectionTest {

    private static final String DEBIT_AND_CREDIT = """
            Date,Description,Debit,Credit
            2026-03-14,Alder,0.00,25.00
            2026-03-15,Birch,-25.00,
            """;

    @Test
    void aColumnDecidesTheDirectionWhateverTheSign() {
        assertThat(amountsOf(DEBIT_AND_CREDIT)).containsExactly("25.00", "-25.00");
    }

    @Test
    void creditMayStandBeforeDebit() {
        assertThat(amountsOf("Dato;Tekst;Inn;Ut\n14.03.2026;Alder;9,00;\n15.03.2026;Birch;;4,00\n"))
                .containsExactly("9.00", "-4.00");
    }

    @Test
    void zeroInBothColumnsIsSkipped() {
        assertThat(read(DEBIT_AND_CREDIT + "2026-03-16,Notice,0.00,0.00\n").skipped())
                .containsExactly(new Skipped(4, Skipped.ZERO_AMOUNT, "2026-03-16,Notice,0.00,0.00"));
    }

    @Test
    void aNegativeDebitAmongPositiveOnesIsMoneyInOnlyIfItIsARefund() {
        String csv =
                "Date,Description,Debit,Credit\n2026-03-14,Alder,5.00,\n2026-03-14,Elm,6.00,\n2026-03-15,%s,-5.00,\n";

        assertThat(amountsOf(csv.formatted("Alder refund"))).endsWith("5.00");
        assertThat(amountsOf(csv.formatted("Birch"))).endsWith("-5.00");
        assertThat(read(csv.formatted("Birch")).notices())
                .singleElement()
                .asString()
                .contains("both signs");
    }

    @ParameterizedTest
    @CsvSource({
        "debit,credit",
        "D,C",
        "DR,CR",
        "S,H",
        "Af,Bij",
        "W,D",
        "DBIT,CRDT",
        "支出,收入",
        "-,+",
        "Withdrawal,Deposit"
    })
    void aFlagDirectsUnsignedAmounts(String out, String in) {
        assertThat(amountsOf("Date,Description,Amount,Type\n2026-03-14,Alder,5.00,%s\n2026-03-15,Birch,9.00,%s\n"
                        .formatted(out, in)))
                .containsExactly("-5.00", "9.00");
    }

    @Test
    void anUnknownFlagIsAProblem() {
        Statement statement =
                read("Date,Description,Amount,Dr/Cr\n2026-03-14,Alder,5.00,DR\n2026-03-15,Birch,9.00,??\n");

        assertThat(statement.problems()).extracting(Problem::line).containsExactly(3);
    }

    @Test
    void flagsBesideSignedAmountsOnlySayWhatTheSignsMean() {
        assertThat(amountsOf("Date,Text,Amount,D/C\n2026-03-14,Alder,5.00,D\n2026-03-15,Birch,-9.00,C\n"))
                .containsExactly("-5.00", "9.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.00 CR", "+9.00"})
    void whereOnlyCreditsAreMarkedTheRestAreDebits(String credit) {
        assertThat(amountsOf("Date,Text,Amount\n2026-03-14,Alder,5.00\n2026-03-15,Birch," + credit + "\n"))
                .containsExactly("-5.00", "9.00");
    }

    @Test
    void aSignAnswerDoesNotTurnAFileThatStatesItsDirections() {
        Statement statement = read(DEBIT_AND_CREDIT, Map.of("sign", "out-is-positive"));

        assertThat(statement.rows()).isEqualTo(read(DEBIT_AND_CREDIT).rows());
        assertThat(statement.notices()).singleElement().asString().contains("changed nothing");
    }

    @Test
    void aPlainAccountAsksNothing() {
        assertThat(amountsOf(
                        "Date,Description,Amount\n2026-03-13,ACME PAYROLL,2100.00\n2026-03-14,CORNER BAKERY,-4.50\n"))
                .containsExactly("2100.00", "-4.50");
    }

    @Test
    void aCardIsKnownByItsPaymentOrByItsHeader() {
        assertThat(amountsOf(
                        "Date,Description,Amount\n2026-03-13,Alder,12.00\n2026-03-14,PAYMENT - THANK YOU,-300.00\n"))
                .containsExactly("-12.00", "300.00");
        assertThat(amountsOf("Date,Card No.,Description,Amount\n2026-03-13,4417,Alder,12.00\n"))
                .containsExactly("-12.00");
    }

    @Test
    void positiveAmountsAloneAreAskedAboutWithBothReadings() {
        Question question = read("Date,Description,Amount\n2026-03-13,Alder,12.00\n")
                .questions()
                .get(0);

        assertThat(question.id()).isEqualTo("sign");
        assertThat(question.readings())
                .extracting(Question.PossibleAnswer::option, Question.PossibleAnswer::examples)
                .containsExactly(
                        tuple("out-is-positive", List.of("Alder: 12.00 out")),
                        tuple("out-is-negative", List.of("Alder: 12.00 in")));
    }

    @Test
    void aRisingBalanceMayBeSavingsOrADebt() {
        String csv = "Date,Description,Amount,Balance\n2026-03-13,Alder,12.00,112.00\n2026-03-14,%s,3.00,115.00\n";

        assertThat(asked(read(csv.formatted("Birch")))).containsExactly("sign");
        assertThat(amountsOf(csv.formatted("Interest paid"))).containsExactly("12.00", "3.00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Text,Amount\n2026-03-13,Alder,12.00\n2026-03-14,Direct debit payment,-50.00\n2026-03-15,Birch,3.00\n",
                "Date,Text,Amount,Balance\n2026-03-13,POS sale,12.00,12.00\n2026-03-14,POS sale,3.00,15.00\n2026-03-15,POS sale,3.00,18.00\n",
                "Date,Card number,Text,Amount\n2026-03-13,,Alder,12.00\n"
            })
    void whatCouldBeACardOrAnAccountWithMuchIncomeIsAsked(String csv) {
        assertThat(asked(read(csv))).containsExactly("sign");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Text,Card Member,Amount\n2026-03-13,Alder,Jo,-12.00\n",
                "Date,Text,Amount,Type\n2026-03-14,Alder,-5.00,Credit\n2026-03-15,Birch,-9.00,Credit\n",
                "Date,Text,Amount\n2026-03-13,Alder,15.00\n2026-03-14,Travel Credit,-15.00\n2026-03-15,Hotel Credit,-9.00\n",
                "2026-03-13,Alder,,12.00,88.00\n2026-03-14,Birch,,8.00,80.00\n",
                "Date,Text,Amount\n2026-03-13,ALDER PHARMACY PPD,1450.00\n2026-03-27,ALDER PHARMACY PPD,1431.00\n",
                "Date,Merchant,Account,Amount\n2026-03-13,Alder,Savings,12.00\n2026-03-14,Birch,Savings,500.00\n"
            })
    void aMonthThatMayHoldOnlyRefundsOrDepositsIsAsked(String csv) {
        assertThat(asked(read(csv))).containsExactly("sign");
    }

    @Test
    void payingACreditCardIsNoCredit() {
        assertThat(amountsOf("Date,Text,Amount\n2026-03-13,CREDIT CARD 4417,-120.00\n"))
                .containsExactly("-120.00");
    }

    @Test
    void twoUnknownCodesBesideUnsignedAmountsAreNotPassedOver() {
        assertThat(asked(read(
                        "Date,Card,Text,Amount,Xy\n2026-03-13,4417,Alder,12.00,U\n2026-03-14,4417,Birch,3.00,I\n")))
                .containsExactly("sign");
    }

    @Test
    void theBalanceSignsAmountsThatHaveNoSign() {
        Statement statement = read("""
                Date,Description,Amount,Balance
                2026-03-13,Alder,12.00,100.00
                2026-03-14,Birch,3.00,97.00
                2026-03-15,Cedar,50.00,147.00
                """);

        assertThat(StatementFixtures.rows(statement))
                .containsExactly("2026-03-14 -3.00 Birch", "2026-03-15 50.00 Cedar");
        assertThat(statement.problems()).extracting(Problem::line).containsExactly(2);
    }

    @Test
    void twoUnnamedColumnsAreToldApartByTheBalance() {
        assertThat(amountsOf("""
                2026-03-13,Alder,12.00,,88.00
                2026-03-14,Birch,,50.00,138.00
                2026-03-15,Cedar,8.00,,130.00
                """)).containsExactly("-12.00", "50.00", "-8.00");
    }

    @Test
    void anAnswerForOneFilledColumnAlsoFitsAMonthThatFillsBoth() {
        Statement march = read("2026-03-13,Alder,12.00,\n");
        Map<String, String> answers = new HashMap<>(march.layout().answers());
        answers.put("sign", "out-is-positive");

        assertThat(asked(march)).containsExactly("sign");
        assertThat(StatementFixtures.rows(read("2026-04-13,Alder,12.00,\n2026-04-14,Birch,,5.00\n", answers)))
                .containsExactly("2026-04-13 -12.00 Alder", "2026-04-14 5.00 Birch");
    }

    @Test
    void aCardsUnnamedNegativeColumnHoldsItsPayments() {
        assertThat(amountsOf("2026-03-13,Alder,,12.00\n2026-03-14,Payment Thank You,-50.00,\n"))
                .containsExactly("-12.00", "50.00");
    }
}
