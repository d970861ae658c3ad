package app.tiffin.match.duplicates;

import static app.tiffin.match.duplicates.MatchingAccount.fares;
import static app.tiffin.match.duplicates.MatchingAccount.outline;
import static app.tiffin.match.duplicates.MatchingAccount.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Transaction;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows against what Tiffin sent from earlier files. */
class WhereFilesMeetTest {

    private final MatchingAccount account = new MatchingAccount();

    @Test
    void withNoLedgerOurOwnRowIsKnownByItsIdWhateverTheUserMadeOfIt() {
        String identity =
                rows(StatementOutline.NONE, "14,CORNER BAKERY,-4.50").get(0).identity();
        account.add(2, "Breakfast", "Breakfast", "-9.99", "usd", identity + "-3", Transaction.TransactionKind.WHOLE);

        assertThat(account.judge("csv", "14,CORNER BAKERY,-4.50", "14,CORNER BAKERY,-4.50"))
                .containsExactly("same", "new");
    }

    @ParameterizedTest
    @CsvSource({"true, new, same", "false, held, held"})
    void yesterdaysFareIsNotTodaysAndARewordedRowIsTheSame(boolean ledgerIsKept, String todays, String reworded) {
        account.importFrom("csv", fares(8, 10));
        account.ledger.removeIf(any -> !ledgerIsKept);

        assertThat(account.judge("csv", fares(11, 12))).containsOnly(todays);
        assertThat(account.judge("csv", "9,METRO FARE 0412 TAP,-2.75", "10,METRO FARE 0412 TAP,-2.75"))
                .containsOnly(reworded);
    }

    @Test
    void withNoLedgerTheSamePurchaseUnderItsPostingDateIsNotSentInSilence() {
        account.importFrom("csv", "13,SAFEWAY #1447,-36.17");
        account.ledger.clear();

        assertThat(account.judge("ofx", "16,SAFEWAY #1447,-36.17")).containsExactly("held");
    }

    @Test
    void aRowThatItsSourceNowShowsOnAnotherDayIsLeftToTheUser() {
        account.importFrom("csv", "10,HOTEL LUNA,-210.00");

        assertThat(account.judge("csv", "8,SHELL,-40.00", "11,HOTEL LUNA,-210.00"))
                .containsExactly("new", "held");
    }

    @Test
    void equalRowsWithOtherPostingDatesAreOtherRowsAndGetIdentitiesOfTheirOwn() {
        account.importFrom("csv", "10/11,SHELL,-40.00", "20/21,METRO FARE,-2.75");

        assertThat(account.importFrom("csv", "20/22,METRO FARE,-2.75", "25/26,SHELL,-41.00"))
                .containsOnly("new");
        assertThat(account.transactions).extracting(Transaction::externalId).doesNotHaveDuplicates();
        assertThat(account.judge("csv", "20/22,METRO FARE,-2.75", "20/21,METRO FARE,-2.75"))
                .containsOnly("same");
    }

    @Test
    void faresUnderTheirPostingDatesAreMatchedByThem() {
        account.importFrom(
                "csv",
                "10/11,METRO FARE,-2.75",
                "11/12,METRO FARE,-2.75",
                "11/12,SHELL OIL,-40.13",
                "12/13,METRO FARE,-2.75");

        assertThat(account.judge(
                        "ofx",
                        "12,SHELL OIL,-40.13",
                        "12,METRO FARE,-2.75",
                        "13,METRO FARE,-2.75",
                        "14,METRO FARE,-2.75"))
                .containsExactly("same", "same", "same", "new");
    }

    @Test
    void aNameThatAFormatCutsShortIsTheSamePayee() {
        account.importFrom("csv", "17/18,SQ *CORNER BAKERY,-4.50");

        assertThat(account.judge("ofx", "18/18,SQ *CORNER BAK,-4.50")).containsExactly("same");
    }

    @Test
    void whereTwoSourcesShareNoDateOnlyTheFaresAtTheEdgeAreHeld() {
        account.importFrom(
                "export",
                Stream.concat(Stream.of(fares(1, 15)), Stream.of("9,Shell,-40.13"))
                        .toArray(String[]::new));

        List<String> judged = account.judge(
                "bank",
                Stream.concat(Stream.of("11,SHELL OIL,-40.13"), Stream.of(fares(10, 22)))
                        .toArray(String[]::new));

        assertThat(judged.subList(0, 7))
                .as("the purchase, and the fares of the 10th to the 15th")
                .containsOnly("same");
        assertThat(judged.subList(7, 12)).as("the 16th to the 20th").containsOnly("held");
        assertThat(judged.subList(12, 14)).containsOnly("new");
    }

    @Test
    void aPurchaseInPartsIsHeldWhicheverComesFirst() {
        MatchingAccount wholeFirst = new MatchingAccount();
        account.importFrom("export", "14,Costco,-90.00", "14,Costco,-41.42");
        wholeFirst.importFrom("bank", "16,COSTCO WHSE #0009,-131.42");

        assertThat(account.judge("bank", "16,COSTCO WHSE #0009,-131.42")).containsExactly("held");
        assertThat(EntryKeys.transactionIds(account.last.byLine().get(0).key())).hasSize(2);
        assertThat(wholeFirst.judge("export", "14,Costco,-90.00", "14,Costco,-41.42"))
                .containsOnly("held");
    }

    @Test
    void aChangedAmountIsHeldOnlyWhereTheFileNoLongerShowsTheOldOne() {
        account.importFrom("csv", "13,SHELL,-30.00", "16,TST* LUNA TAQUERIA,-40.00");

        assertThat(account.judge("csv", "13,SHELL,-30.00", "16,TST* LUNA TAQUERIA,-48.00"))
                .containsExactly("same", "held");
        assertThat(account.last.byLine().get(1).basis()).isEqualTo(Match.Basis.TIP);
        assertThat(account.judge(
                        "csv", "13,SHELL,-30.00", "16,TST* LUNA TAQUERIA,-48.00", "16,TST* LUNA TAQUERIA,-40.00"))
                .containsExactly("same", "new", "same");
    }

    @Test
    void ofSeveralMealsOnOneDayEachThatCouldBeTheTippedOneIsHeld() {
        account.importFrom("csv", "16,LUNA TAQUERIA,-40.00");

        assertThat(account.judge("csv", "16,LUNA TAQUERIA,-9.00", "16,LUNA TAQUERIA,-48.00", "16,LUNA TAQUERIA,-41.00"))
                .containsExactly("new", "held", "held");
    }

    @Test
    void aFileThatWasImportedWithTheWrongSignIsNotAddedToItself() {
        account.importFrom("csv", "13,SHELL,30.00", "14,SAFEWAY,36.17");

        assertThat(account.judge("csv", "13,SHELL,-30.00", "14,SAFEWAY,-36.17")).containsOnly("held");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14,STARBUCKS 0412,-4.50    | 14,STARBUCKS 0412,-4.50   | same | nothing shows a cut
            14,STARBUCKS 0412,-4.50    | 14,STARBUCKS 7781,-4.50   | held | another wording
            14,STARBUCKS 0412,-4.50,a1 | 14,STARBUCKS 0412,-4.50,a2 | held | another id
            14,STARBUCKS 0412,-4.50;14,GROCER,-9.00 | 14,STARBUCKS 0412,-4.50 | held | the later file lacks a row of the day
            """)
    void aDayThatTwoFilesShareMayBeCutInTwo(String endOfFirst, String startOfSecond, String wanted, String because) {
        account.importFrom("csv", ("13,RENT,-900.00;" + endOfFirst).split(";"));

        assertThat(account.judge("csv", startOfSecond, "15,SHELL,-20.00"))
                .as(because)
                .containsExactly(wanted, "new");
    }

    @ParameterizedTest
    @CsvSource({"-218.40, true", "-200000.00, true", "200.00, true", "-218.40, false"})
    void aLineThatWasMisreadIsHeldBesideOurOwnTransaction(String amount, boolean ledgerIsKept) {
        account.importFrom("csv", "13,HOTEL LUNA,-200.00");
        account.ledger.removeIf(any -> !ledgerIsKept);

        assertThat(account.judge("csv", "13,HOTEL LUNA," + amount)).containsExactly("held");
        assertThat(account.last.byLine().get(0).amount()).isEqualByComparingTo("-200");
    }

    @Test
    void whereTheSameFileIsReadOtherwiseEveryRowThatChangedIsHeld() {
        account.importFrom("csv", "3,RENT,-900.00", "4,SHELL,-40.00");
        account.sameFile.add(account.ledger.get(0).statement().importId());

        assertThat(account.judge("csv", "3,RENT,-900.00", "34,SHELL,-40.00", "35,NOT READ BEFORE,-1.00"))
                .containsExactly("same", "held", "new");
    }

    @Test
    void balancesThatContinueShowThatTwoFilesShareNoRow() {
        account.importFrom(outline("csv", null, 3, 20, null, "95.50"), "3,RENT,-900.00", "20,METRO FARE,-2.75");

        assertThat(account.judge(
                        outline("csv", null, 19, 28, "95.50", null), "19,HOTEL,-210.00", "20,METRO FARE,-2.75"))
                .containsOnly("new");
    }

    @Test
    void sharedRowsThatCancelOutAreNotTakenForBalancesThatContinue() {
        account.importFrom(
                outline("csv", null, 3, 20, null, "95.50"), "3,RENT,-900.00", "18,TARGET,-30.00", "20,TARGET,30.00");

        assertThat(account.judge(
                        outline("csv", null, 18, 28, "95.50", null),
                        "18,TARGET,-30.00",
                        "20,TARGET,30.00",
                        "28,SHELL,-20.00"))
                .containsExactly("same", "same", "new");
    }

    @Test
    void theSameFareOnTwoCardsArrivesTwice() {
        account.importFrom(outline("ofx", "4421", 1, 31, null, null), "14/14,METRO FARE,-2.75");

        assertThat(account.importFrom(outline("ofx", "9987", 1, 31, null, null), "14/14,METRO FARE,-2.75"))
                .containsExactly("new");
        assertThat(account.transactions).extracting(Transaction::externalId).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"25, held", "32, new"})
    void aRowThatWasPendingIsHeldWhereTheLaterFileCoversItsDay(int laterStart, String wanted) {
        MatchingAccount laterFirst = new MatchingAccount();
        String[] earlier = {"2,RENT,-900.00", "28,HOTEL LUNA,-210.00"};
        String[] later = {laterStart + ",SHELL,-40.00", "36,HOTEL LUNA,-210.00"};
        account.importFrom("csv", earlier);
        laterFirst.importFrom("csv", later);

        assertThat(account.judge("csv", later)).containsExactly("new", wanted);
        assertThat(laterFirst.judge("csv", earlier)).containsExactly("new", wanted);
    }

    @Test
    void aPurchaseAfterTheOthersPostingIsAnother() {
        account.importFrom("ofx", "2/2,SAFEWAY,-36.17", "28/28,SHELL OIL,-40.00");

        assertThat(account.judge("csv", "33,SHELL OIL,-40.00")).containsExactly("new");
    }

    @Test
    void aFareThatWasPostedAfterAStatementOfRelease1IsHeld() {
        account.importFrom("csv", "3,RENT,-900.00", "20,METRO FARE,-2.75");

        assertThat(account.judge("csv", "19/22,HOTEL,-210.00", "20/22,METRO FARE,-2.75"))
                .containsExactly("new", "held");
    }

    @Test
    void aDeletedRowStaysOutAlsoInAnotherFormatUntilItIsSentAgain() {
        account.importFrom("csv", "13/14,SAFEWAY #1447,-36.17");
        account.deletedIds.add(account.transactions.remove(0).id());

        assertThat(account.judge("csv", "13/14,SAFEWAY #1447,-36.17")).containsExactly("excluded");
        assertThat(account.judge("ofx", "14/14,SAFEWAY,-36.17")).containsExactly("excluded");

        account.add(
                13,
                "Safeway",
                "SAFEWAY #1447",
                "-36.17",
                "usd",
                account.ledger.get(0).identity(),
                Transaction.TransactionKind.WHOLE);
        assertThat(account.judge("csv", "13/14,SAFEWAY #1447,-36.17", "13/14,SAFEWAY #1447,-36.17"))
                .containsExactly("same", "new");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFormatThatCallsTheDayOfPurchaseItsPostingDoublesNothing(boolean itComesFirst) {
        String[] byPurchase = {"3/3,SAFEWAY,-36.17", "9/9,SHELL,-40.00", "20/20,TARGET,-47.15"};
        String[] withBoth = {"3/4,SAFEWAY,-36.17", "9/10,SHELL,-40.00", "20/21,TARGET,-47.15"};
        account.importFrom("first", itComesFirst ? byPurchase : withBoth);

        assertThat(account.judge("second", itComesFirst ? withBoth : byPurchase))
                .doesNotContain("new")
                .contains("same");
    }

    @Test
    void aRowThatAnotherFormatLacksOnItsDayOfPostingIsHeldBesideItsEqual() {
        account.importFrom("first", "2/2,RENT,-900.00", "9/9,SHELL,-40.00", "20/20,RENT,-900.00");

        assertThat(account.judge("second", "2/2,RENT,-900.00", "10/10,SHELL,-40.00", "20/20,RENT,-900.00"))
                .containsExactly("same", "held", "same");
    }
}
