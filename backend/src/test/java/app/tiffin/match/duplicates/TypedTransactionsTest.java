package app.tiffin.match.duplicates;

import static app.tiffin.budget.Transaction.TransactionKind.SPLIT_CHILD;
import static app.tiffin.budget.Transaction.TransactionKind.SPLIT_PARENT;
import static app.tiffin.budget.Transaction.TransactionKind.WHOLE;
import static app.tiffin.match.duplicates.MatchingAccount.fares;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Transaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows against what a person, a sync or another importer put in the account. */
class TypedTransactionsTest {

    private final MatchingAccount account = new MatchingAccount();

    @ParameterizedTest
    @CsvSource({"10, same", "15, same", "16, held", "20, held", "21, new"})
    void aPurchaseThatIsPostedUpToFiveDaysLateIsTheSameAndUpToTenIsHeld(int posted, String wanted) {
        account.typed(10, "Harbor Grocery", "-62.07");

        assertThat(judge("1,RENT,-900.00", posted + ",HARBOR GROCERY #112 SEATTLE WA,-62.07", "30,SHELL,-40.00"))
                .containsExactly("new", wanted, "new");
    }

    @ParameterizedTest
    @CsvSource({"-40.00, NEAR_DAY", "-48.00, TIP"})
    void aLookalikeJustOutsideThePeriodIsHeld(String amount, Match.Basis basis) {
        account.typed(28, "Shell", "-40.00");

        assertThat(judge("33,SHELL OIL 5744," + amount, "45,CORNER BAKERY,-4.50"))
                .containsExactly("held", "new");
        assertThat(account.last.byLine().get(0).basis()).isEqualTo(basis);
    }

    @Test
    void aRowIsHeldBesideItsEqualJustOutsideThePeriodAndNotBesideAnotherAmountWithin() {
        account.typed(28, "Shell", "-48.00");
        account.typed(34, "Shell", "-40.00");

        assertThat(judge("33,SHELL OIL 5744,-48.00", "45,CORNER BAKERY,-4.50")).containsExactly("held", "new");
        assertThat(account.last.byLine().get(0).amount()).isEqualByComparingTo("-48.00");
    }

    @Test
    void aRowThatIsMatchedAgainLeavesAloneWhatAnotherRowOfItsFileIsHeldBeside() {
        account.typed(27, "Shell", "-40.00");
        account.typed(28, "Shell", "-40.00");
        account.spokenFor.add("2");

        assertThat(judge("33,SHELL OIL 5744,-40.00")).containsExactly("held");
        assertThat(account.last.byLine().get(0).key()).isEqualTo("1");
    }

    @Test
    void aRoundSumNearTheEndOfThePeriodMayBeOnTheNextStatement() {
        account.typed(28, "Shell", "-40.00");
        account.typed(28, "Safeway", "-36.17");

        assertThat(judge("2,RENT,-900.00", "30,SHELL,-40.00", "30,SAFEWAY,-36.17"))
                .containsExactly("new", "held", "same");
    }

    @ParameterizedTest
    @CsvSource({"bank, new", "other, held"})
    void aTypedRowBetweenTwoFilesStandsForOneOfThem(String secondSource, String wanted) {
        account.typed(30, "Safeway", "-36.17");

        assertThat(account.importFrom("bank", "2,RENT,-900.00", "31,SAFEWAY,-36.17"))
                .endsWith("same");
        assertThat(account.judge(secondSource, "33,SAFEWAY,-36.17")).containsExactly(wanted);
    }

    @Test
    void whereARunOfFaresEndsInTheSyncTheRowsJustAfterItAreHeld() {
        IntStream.rangeClosed(1, 25).forEach(day -> account.typed(day, "Metro Fare", "-2.75"));

        List<String> judged = judge(fares(3, 40));

        assertThat(judged.subList(23, 25))
                .as("the 26th and 27th, for the fares of the 1st and 2nd")
                .containsOnly("held");
        assertThat(judged.subList(25, 38)).containsOnly("new");
    }

    @Test
    void aDeletedRowThatWasTypedAgainIsThatTransaction() {
        String[] file = {"2,RENT,-900.00", "16,SAFEWAY #1447,-36.17", "27,CITY POWER,-83.20"};
        account.importFrom("bank", file);
        account.deletedIds.add(account.transactions.remove(1).id());
        assertThat(judge(file)).containsExactly("same", "excluded", "same");

        account.typed(16, "Safeway", "-36.17");
        assertThat(judge(file)).containsOnly("same");
        assertThat(account.last.unclaimed()).isEmpty();
    }

    @Test
    void whatNoRowMayBeIsUnclaimed() {
        account.typed(14, "Typed twice", "-19.00");
        account.typed(20, "Errand", "-36.17");

        judge("10,SHELL,-40.00", "20,SAFEWAY,-36.17");

        assertThat(account.last.unclaimed()).extracting(Transaction::payee).containsExactly("Typed twice");
    }

    @Test
    void thousandsOfIdenticalRowsOfOneDayEachFindOne() {
        IntStream.range(0, 3_000).forEach(any -> account.typed(14, "Dues", "-25.00"));

        List<String> judged =
                judge(Stream.generate(() -> "14,DUES,-25.00").limit(3_001).toArray(String[]::new));

        assertThat(judged).filteredOn("same"::equals).hasSize(3_000);
    }

    @Test
    void amountAndDateAloneAreLeftToTheUser() {
        account.typed(18, "Dentist", "-80.00");

        assertThat(judge("19,ACE HARDWARE,-80.00", "19,ACE HARDWARE,80.00")).containsExactly("held", "new");
    }

    @Test
    void oneTransactionAnswersForOneRowAndTheSameDayComesFirst() {
        account.typed(17, "Corner Bakery", "-4.50");

        assertThat(judge("16,CORNER BAKERY,-4.50", "17,CORNER BAKERY,-4.50", "17,CORNER BAKERY,-4.50"))
                .containsExactly("new", "same", "new");
    }

    @Test
    void aLikePayeeOnAnotherDayGoesBeforeAnotherPayeeOnTheSameDay() {
        account.typed(17, "Corner Bakery", "-4.50");

        assertThat(judge("17,CITY PARKING,-4.50", "19,CORNER BAKERY,-4.50")).containsExactly("new", "held");
    }

    @Test
    void theBanksTextCountsWhereTheUserRenamedThePayee() {
        account.add(14, "A present", "ETSY.COM BROOKLYN NY", "-35.00", "usd", null, WHOLE);

        assertThat(judge("14,ETSY.COM BROOKLYN NY,-35.00")).containsExactly("same");
    }

    @Test
    void aSplitIsMatchedByItsParentAndNeverByAPart() {
        account.add(15, "Costco", null, "-51.00", "usd", null, SPLIT_PARENT);
        account.add(15, "Costco", null, "-50.00", "usd", null, SPLIT_CHILD);

        assertThat(judge("15,COSTCO WHSE,-51.00", "15,COSTCO GAS,-50.00")).containsExactly("same", "new");
    }

    @Test
    void theSameNumberInAnotherCurrencyIsLeftToTheUser() {
        account.add(15, "Costco", null, "-51.00", "cad", null, WHOLE);

        assertThat(judge("15,COSTCO,-51.00")).containsExactly("held");
    }

    @Test
    void anotherDaysFareIsNeverBeyondDoubt() {
        IntStream.rangeClosed(9, 15).forEach(day -> account.typed(day, "Metro Fare", "-2.75"));

        assertThat(judge(fares(16, 22))).containsExactly("held", "held", "held", "held", "held", "new", "new");
    }

    @Test
    void aSyncThatGoesByPostingDatesIsMatchedByThem() {
        IntStream.rangeClosed(11, 13).forEach(day -> account.typed(day, "Metro Fare", "-2.75"));
        account.typed(12, "Shell", "-40.13");

        assertThat(judge(
                        "11/12,SHELL OIL,-40.13",
                        "11/12,METRO FARE,-2.75",
                        "12/13,METRO FARE,-2.75",
                        "13/14,METRO FARE,-2.75"))
                .startsWith("same", "same", "same")
                .last()
                .isNotEqualTo("same");
    }

    @Test
    void oneRowTypedOnAnotherDayDoesNotPutTheSameDayInDoubt() {
        account.typed(10, "Harbor Grocery", "-62.07");
        List.of("Shell,-40.00", "Costco,-51.00", "Etsy,-35.00", "Corner Bakery,-4.50")
                .forEach(text -> account.typed(17, text.split(",")[0], text.split(",")[1]));

        assertThat(judge(
                        "2,RENT,-900.00",
                        "12,HARBOR GROCERY,-62.07",
                        "17,SHELL,-40.00",
                        "17,COSTCO,-51.00",
                        "17,ETSY,-35.00",
                        "17,CORNER BAKERY,-4.50",
                        "16,CORNER BAKERY,-4.50"))
                .containsExactly("new", "same", "same", "same", "same", "same", "new");
    }

    @Test
    void aTypedRowThatTheFileShowsLaterIsNotTakenForAChangedOne() {
        account.typed(13, "Safeway", "-36.17");

        assertThat(judge("13,SAFEWAY,-12.00", "15,SAFEWAY,-36.17")).containsExactly("new", "same");
    }

    @Test
    void manyRowsOfOneAmountOnOneDayEachFindTheirOwn() {
        List<String> shops = IntStream.range(0, 400)
                .mapToObj(each -> "Q" + (char) ('A' + each / 20) + "X" + (char) ('A' + each % 20) + "ORA")
                .collect(toCollection(ArrayList::new));
        shops.forEach(shop -> account.typed(14, shop, "-5.00"));
        Collections.reverse(shops);

        assertThat(judge(shops.stream().map(shop -> "14," + shop + ",-5.00").toArray(String[]::new)))
                .containsOnly("same");
    }

    private List<String> judge(String... lines) {
        return account.judge("bank", lines);
    }
}
