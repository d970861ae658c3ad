package app.tiffin.match.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.match.transfer.Leg.Filed;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferPairerTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 13);
    private static final Account CHECKING = account(1, "Checking", false);
    private static final Account SAVINGS = account(2, "Savings", false);
    private static final Account VISA = account(3, "Visa", true);
    private static final List<Account> ACCOUNTS = List.of(
            CHECKING,
            SAVINGS,
            VISA,
            account(4, "Costco Card", true),
            account(5, "Rainy Day (...7731)", false),
            account(6, "Joint Savings", false));

    private record TestLeg(
            Account account,
            LocalDate date,
            BigDecimal amount,
            String currency,
            String text,
            @Nullable String notes,
            Filed filed,
            boolean isNew)
            implements Leg {

        TestLeg inBudget(Filed as) {
            return new TestLeg(account, date, amount, currency, text, notes, as, false);
        }

        TestLeg filed(Filed as) {
            return new TestLeg(account, date, amount, currency, text, notes, as, isNew);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ONLINE TRANSFER TO SAVINGS       | Savings   | DEPOSIT                      | NAMES_ACCOUNT
            Transfer : Joint Savings         | Joint     | Transfer : Checking          | NAMES_ACCOUNT
            Savings                          | Savings   | Checking                     | NAMES_ACCOUNT
            TFR TO XXXXXX7731                | Rainy     | CREDIT                       | NAMES_ACCOUNT
            WITHDRAWAL                       | Savings   | FROM CHECKING                | NAMES_ACCOUNT
            TRANSFER TO SAVINGS              | Savings   | R OKAFOR                     | NAMES_ACCOUNT_ONLY
            MB 88213076                      | Savings   | CR REF 88213076              | SHARED_REFERENCE
            IB 0031 J BAKER                  | Savings   | J BAKER 5512                 | SHARED_NAME
            ZELLE TO RUTH OKAFOR             | Savings   | ZELLE FROM RUTH OKAFOR       | SHARED_NAME
            Ruth Okafor                      | Savings   | OKAFOR, RUTH                 | SHARED_NAME
            ELM CREDIT UNION AUTOPAY         | Visa      | PYMT RECEIVED - THANKS       | CARD_PAYMENT
            FIRST HARBOR CRD EPAY            | Visa      | ONLINE PAYMENT               | CARD_PAYMENT
            AMEX EPAYMENT ACH PMT            | Visa      | AUTOPAY PAYMENT - THANK YOU  | CARD_PAYMENT
            COSTCO PAYMENT                   | Costco    | PAYMENT                      | CARD_PAYMENT
            ONLINE TRANSFER 0042             | Savings   | DEPOSIT                      | WORDING
            TRANSFER TO RIVER STONE BANK     | Savings   | ACH CREDIT                   | WORDING
            Umbuchung                        | Savings   | Gutschrift                   | WORDING
            INTERNET TFR                     | Savings   | TRANSFER FROM R OKAFOR       | WORDING
            WITHDRAWAL                       | Savings   | DEPOSIT                      |
            ZORBLAT                          | Savings   | QUUXLY                       |
            ZORBLAT PORTLAND OR              | Savings   | QUUXLY PORTLAND OR           |
            ZORBLAT 20260313                 | Savings   | QUUXLY 20260313              |
            ZORBLAT                          | Visa      | ZORBLAT                      |
            SAFEWAY 55120                    | Savings   | SAFEWAY 55120                |
            COSTCO                           | Savings   | ONLINE TRANSFER              |
            TRANSFER TO SAVINGS              | Savings   | ACME PAYROLL                 |
            TRANSFER TO SAVINGS              | Savings   | ZELLE FROM PETER NG          |
            TRANSFER TO SAVINGS              | Visa      | PAYMENT THANK YOU            |
            TRANSFER TO JOINT SAVINGS        | Savings   | DEPOSIT                      |
            TRANSFER TO MARIA LOPEZ          | Savings   | DEPOSIT                      |
            BANK TRANSFER TO MARIA           | Savings   | ONLINE TRANSFER              |
            ZELLE PAYMENT TO MARIA LOPEZ     | Savings   | ZELLE PAYMENT FROM MARIA NG  |
            VENMO PAYMENT 1023               | Visa      | PAYMENT THANK YOU            |
            INTERAC E-TRANSFER 4471          | Savings   | DEPOSIT                      |
            COMCAST PAYMENT                  | Visa      | PAYMENT THANK YOU            |
            CARD PAYMENT TO ZORBLAT          | Visa      | PAYMENT THANK YOU            |
            CHECK 1042                       | Visa      | PAYMENT THANK YOU            |
            ONLINE TRANSFER                  | Visa      | ZORBLAT REFUND               |
            ONLINE TRANSFER                  | Checking  | ONLINE TRANSFER              |
            """)
    void oppositeAmountsNeedOneMoreReason(String out, String account, String in, @Nullable PairReason reason) {
        Account to = ACCOUNTS.stream()
                .filter(each -> each.name().startsWith(account))
                .findFirst()
                .orElseThrow();

        assertThat(pair(leg(CHECKING, 0, "-50", out), leg(to, 1, "50.00", in)))
                .extracting(TransferPair::reason)
                .isEqualTo(Stream.ofNullable(reason).toList());
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "-5, 1", "6, 0", "-6, 0"})
    void theLegsAreAtMostFiveDaysApart(int days, int pairs) {
        assertThat(pair(leg(CHECKING, 0, "-50", "TRANSFER"), leg(SAVINGS, days, "50", "TRANSFER")))
                .hasSize(pairs);
    }

    @Test
    void equalNumbersInTwoCurrenciesAreNoPair() {
        TestLeg euros = new TestLeg(SAVINGS, DAY, BigDecimal.TEN, "eur", "TRANSFER", null, Filed.UNKNOWN, true);

        assertThat(pair(leg(CHECKING, 0, "-10", "TRANSFER"), euros)).isEmpty();
    }

    @Test
    void aLegPairsOnceWithTheStrongerReasonAndThenTheNearerDay() {
        TestLeg out = leg(CHECKING, 0, "-50", "TRANSFER");
        TestLeg near = leg(SAVINGS, 1, "50", "DEPOSIT");
        TestLeg far = leg(SAVINGS, 3, "50", "DEPOSIT");
        TestLeg naming = leg(SAVINGS, 4, "50", "TRANSFER FROM CHECKING");

        assertThat(pair(far, out, near)).extracting(TransferPair::in).containsExactly(near);
        assertThat(pair(far, out, near, naming)).extracting(TransferPair::in).containsExactly(naming);
    }

    @Test
    void aTransferThatTheBudgetHoldsWholeKeepsItsLegs() {
        TestLeg out = leg(CHECKING, 0, "-50", "TRANSFER").inBudget(Filed.UNKNOWN);
        TestLeg in = leg(SAVINGS, 3, "50", "DEPOSIT").inBudget(Filed.AS_TRANSFER);
        TestLeg later = leg(SAVINGS, 0, "50", "TRANSFER FROM CHECKING");

        assertThat(pair(out, later)).hasSize(1);
        assertThat(pair(out, in, later)).isEmpty();
    }

    @Test
    void theUsersOwnFilingOutweighsTheText() {
        TestLeg out = leg(CHECKING, 0, "-50", "Zorblat Smith");

        assertThat(pair(
                        out.filed(Filed.AS_TRANSFER),
                        leg(VISA, 0, "50", "Quuxly").filed(Filed.AS_TRANSFER)))
                .extracting(TransferPair::reason)
                .containsExactly(PairReason.FILED);
        assertThat(pair(out.filed(Filed.OTHERWISE), leg(SAVINGS, 0, "50", "Zorblat Smith")))
                .isEmpty();
    }

    @Test
    void twoWordingsThatKeepMeetingAreAHabit() {
        assertThat(monthly("WITHDRAWAL", "DEPOSIT", 200, 200, 200)).hasSize(3);
        assertThat(monthly("WITHDRAWAL", "DEPOSIT", 200, 200)).isEmpty();
        assertThat(monthly("ZORBLAT", "QUUXLY", 200, 315, 90)).hasSize(3);
        assertThat(monthly("ZORBLAT", "QUUXLY", 900, 900, 900)).isEmpty();
    }

    /** Comparing each with each would take billions of steps, and so never end. */
    @Test
    void aHundredThousandLegsOfOneAmountArePaired() {
        List<TestLeg> legs = IntStream.range(0, 50_000)
                .boxed()
                .flatMap(at -> Stream.of(
                        leg(CHECKING, at % 20, "-5", "TRANSFER TO SAVINGS"), leg(SAVINGS, at % 20, "5", "DEPOSIT")))
                .toList();

        assertThat(TransferPairer.pair(legs, ACCOUNTS))
                .hasSize(50_000)
                .allMatch(pair -> pair.out().date().equals(pair.in().date()));
    }

    private static List<TransferPair<TestLeg>> monthly(String out, String in, int... amounts) {
        List<TestLeg> legs = new ArrayList<>();
        for (int month = 0; month < amounts.length; month++) {
            legs.add(leg(CHECKING, 30 * month, "-" + amounts[month], out + " " + month));
            legs.add(leg(SAVINGS, 30 * month + 1, "" + amounts[month], in));
        }
        return TransferPairer.pair(legs, ACCOUNTS);
    }

    private static List<TransferPair<TestLeg>> pair(TestLeg... legs) {
        return TransferPairer.pair(List.of(legs), ACCOUNTS);
    }

    private static TestLeg leg(Account account, int day, String amount, String text) {
        return new TestLeg(account, DAY.plusDays(day), new BigDecimal(amount), "usd", text, null, Filed.UNKNOWN, true);
    }

    private static Account account(long id, String name, boolean owed) {
        return new Account(
                AccountRef.manual(id),
                name,
                null,
                null,
                "usd",
                owed ? AccountType.CREDIT : AccountType.CASH,
                true,
                new Balance(BigDecimal.ZERO, null));
    }
}
