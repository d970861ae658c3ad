package app.tiffin.match.duplicates;

import static app.tiffin.match.duplicates.MatchingAccount.day;
import static app.tiffin.match.duplicates.MatchingAccount.fares;
import static app.tiffin.match.duplicates.MatchingAccount.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Transaction;
import app.tiffin.match.Span;
import app.tiffin.statement.EarlierReading;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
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
        String identity = BankRow.allOf(rows("14,CORNER BAKERY,-4.50")).get(0).identity();
        account.add(2, "Breakfast", "Breakfast", "-9.99", "usd", identity + "-3", Transaction.TransactionKind.WHOLE);

        assertThat(account.judge("csv", "14,CORNER BAKERY,-4.50", "14,CORNER BAKERY,-4.50"))
                .containsExactly("same", "new");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void yesterdaysFareIsNotTodaysAndARewordedRowIsTheSame(boolean ledgerIsKept) {
        account.importFrom("csv", fares(8, 10));
        account.ledger.removeIf(any -> !ledgerIsKept);

        assertThat(account.judge("csv", fares(11, 12))).containsOnly("new");
        assertThat(account.judge("csv", "9,METRO FARE 0412 TAP,-2.75", "10,METRO FARE 0412 TAP,-2.75"))
                .containsOnly("same");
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
                "11/12,SHELL OIL,-40.00",
                "12/13,METRO FARE,-2.75");

        assertThat(account.judge(
                        "ofx",
                        "12,SHELL OIL,-40.00",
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
                Stream.concat(Stream.of(fares(1, 15)), Stream.of("9,Shell,-40.00"))
                        .toArray(String[]::new));

        List<String> judged = account.judge(
                "bank",
                Stream.concat(Stream.of("11,SHELL OIL,-40.00"), Stream.of(fares(10, 22)))
                        .toArray(String[]::new));

        assertThat(judged.subList(0, 6))
                .as("the purchase, and the fares of the 10th to the 14th")
                .containsOnly("same");
        assertThat(judged.subList(6, 12)).as("the 15th to the 20th").containsOnly("held");
        assertThat(judged.subList(12, 14)).containsOnly("new");
    }

    @Test
    void aPurchaseInPartsIsHeldWhicheverComesFirst() {
        MatchingAccount wholeFirst = new MatchingAccount();
        account.importFrom("export", "14,Costco,-90.00", "14,Costco,-41.42");
        wholeFirst.importFrom("bank", "16,COSTCO WHSE #0009,-131.42");

        assertThat(account.judge("bank", "16,COSTCO WHSE #0009,-131.42")).containsExactly("held");
        assertThat(account.last.byLine().get(0).transactions()).hasSize(2);
        assertThat(wholeFirst.judge("export", "14,Costco,-90.00", "14,Costco,-41.42"))
                .containsOnly("held");
    }

    @Test
    void aChangedAmountIsHeldOnlyWhereTheFileNoLongerShowsTheOldOne() {
        account.importFrom("csv", "13,SHELL,-30.00", "16,TST* LUNA TAQUERIA,-40.00");

        assertThat(account.judge("csv", "13,SHELL,-30.00", "16,TST* LUNA TAQUERIA,-48.00"))
                .containsExactly("same", "held");
        assertThat(account.last.byLine().get(1).basis()).isEqualTo(Match.Basis.CHANGED_AMOUNT);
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

    @Test
    void aLineThatAnEarlierReleaseMisreadIsKnownByThatReading() {
        account.importFrom("csv", "13,HOTEL LUNA,-200.00");
        account.ledger.clear();
        List<Row> corrected = List.of(MatchingAccount.row(
                0,
                "13,HOTEL LUNA,-218.40",
                List.of(new EarlierReading(day(13), new BigDecimal("-200"), null, "HOTEL LUNA"))));

        assertThat(account.judge(MatchingAccount.outline("csv", corrected), corrected))
                .containsExactly("same");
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

    @Test
    void balancesThatContinueShowThatTwoFilesShareNoRow() {
        BigDecimal between = new BigDecimal("95.50");
        account.importRows(
                new StatementOutline("csv", new Span(day(13), day(14)), null, between),
                rows("13,RENT,-900.00", "14,CAFE,-4.50"));

        assertThat(account.judge(
                        new StatementOutline("csv", new Span(day(14), day(15)), between, null),
                        rows("14,CAFE,-4.50", "15,SHELL,-20.00")))
                .containsExactly("held", "new");
    }

    @Test
    void statementsThatAreCutByAPostingDateWhichTheyDoNotPrintShareNoRowEither() {
        BigDecimal between = new BigDecimal("95.50");
        account.importRows(
                new StatementOutline("csv", new Span(day(3), day(20)), null, between),
                rows("3,RENT,-900.00", "20,METRO FARE,-2.75"));

        assertThat(account.judge(
                        new StatementOutline("csv", new Span(day(19), day(28)), between, null),
                        rows("19,HOTEL,-210.00", "20,METRO FARE,-2.75", "28,SHELL,-20.00")))
                .containsExactly("new", "held", "new");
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
}
