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
import org.junit.jupiter.api.Test;

/** Rows against what a person, a sync or another importer put in the account. */
class TypedTransactionsTest {

    private final MatchingAccount account = new MatchingAccount();

    @Test
    void aLikePayeeWithinFiveDaysIsADuplicateAndLaterIsNot() {
        account.typed(10, "Harbor Grocery", "-62.07");
        account.typed(10, "Shell", "-40.00");

        assertThat(judge("15,HARBOR GROCERY #112 SEATTLE WA,-62.07", "16,SHELL OIL 5744,-40.00"))
                .containsExactly("same", "new");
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

        assertThat(judge("17,CITY PARKING,-4.50", "19,CORNER BAKERY,-4.50")).containsExactly("new", "same");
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

        assertThat(judge(fares(16, 20))).containsExactly("held", "held", "held", "new", "new");
    }

    @Test
    void aSyncThatGoesByPostingDatesIsMatchedByThem() {
        IntStream.rangeClosed(11, 13).forEach(day -> account.typed(day, "Metro Fare", "-2.75"));
        account.typed(12, "Shell", "-40.00");

        assertThat(judge(
                        "11/12,SHELL OIL,-40.00",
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
                        "12,HARBOR GROCERY,-62.07",
                        "17,SHELL,-40.00",
                        "17,COSTCO,-51.00",
                        "17,ETSY,-35.00",
                        "17,CORNER BAKERY,-4.50",
                        "16,CORNER BAKERY,-4.50"))
                .containsExactly("same", "same", "same", "same", "same", "new");
    }

    @Test
    void aTypedRowBetweenTwoFilesAnswersForOneOfThem() {
        account.typed(15, "Corner Bakery", "-4.50");

        assertThat(account.importFrom("bank", "14,CORNER BAKERY,-4.50")).containsExactly("same");
        assertThat(judge("16,CORNER BAKERY,-4.50")).containsExactly("new");
    }

    @Test
    void aMatchOfAnotherDayGivesWayToARowOfTheTransactionsOwnDay() {
        account.typed(15, "Corner Bakery", "-4.50");
        account.importFrom("bank", "14,CORNER BAKERY,-4.50");

        assertThat(judge("15,CORNER BAKERY,-4.50")).containsExactly("same");
        assertThat(account.last.byLine().get(0).displaced())
                .containsExactly(account.ledger.get(0).key());
    }

    @Test
    void aTypedRowThatTheFileShowsLaterIsNotTakenForAChangedOne() {
        account.typed(13, "Safeway", "-36.17");

        assertThat(judge("13,SAFEWAY,-12.00", "15,SAFEWAY,-36.17")).containsExactly("new", "same");
    }

    @Test
    void whatTheStatementDoesNotShowIsOnlyInTheBudgetWithinItsPeriod() {
        account.typed(1, "Before", "-1.00");
        account.typed(14, "Typed twice", "-19.00");

        judge("10,SHELL,-40.00", "20,SAFEWAY,-36.17");

        assertThat(account.last.onlyInBudget()).extracting(Transaction::payee).containsExactly("Typed twice");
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
