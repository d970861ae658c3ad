package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QifTest {

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "3/14/2026, 2026-03-14",
                "14/03/26, 2026-03-14",
                "3/14'26, 2026-03-14",
                "3/14' 6, 2006-03-14",
                "14.3'2026, 2026-03-14",
                "3/ 3/94, 1994-03-03",
                "12/31'99, 1999-12-31",
                "2026-03-04, 2026-03-04",
                "4 March 2026, 2026-03-04",
                "20260304, 2026-03-04"
            })
    void everyDateSpellingIsRead(String written, String day) {
        assertThat(rowsOf(read("!Type:Cash\nD" + written + "\nT-1\nPA\n^\n"))).containsExactly(day + " -1.00 A");
    }

    @Test
    void anOpenDateOrderIsAsked() {
        String file = "!Type:Bank\nD03/04/2026\nT-1\nPA\n^\n";

        assertThat(read(file).questions()).extracting(Question::id).containsExactly("dateOrder");
        assertThat(rowsOf(read(file, "dateOrder", "dmy"))).containsExactly("2026-04-03 -1.00 A");
    }

    @Test
    void accountsCategoriesAndSplitsAreReadAndOtherListsAreNot() {
        Statement statement = read("""
                !Type:Cat|NFuel|DPetrol|E|^|!Option:AutoSwitch|!Account|NVisa|TCCard|^|NChecking|TBank|^|!Clear:AutoSwitch
                !Account|NChecking|TBank|^|!Type:Bank|D3/14'26|T500.00|POpening Balance|L[Checking]|^
                D3/14'26|U-1,040.00|T-1,040.00|PAlder|Mweekly|LFood|SFood|Erolls|$-40.00|SHome|$-1,000.00|^
                D3/15'26|T-90.00|PCard payment|L[Visa]|^
                !Account|NVisa|TCCard|^|!Type:CCard|D3/16'26|T-30.00|PBirch Fuel|LAuto:Fuel/Work|^
                !Type:Memorized|KC|T-30.00|PBirch Fuel|^
                """.replace('|', '\n'));

        assertThat(rowsOf(statement))
                .containsExactly(
                        "2026-03-14 -1040.00 Alder weekly",
                        "2026-03-15 -90.00 Card payment",
                        "2026-03-16 -30.00 Birch Fuel");
        assertThat(statement.rows())
                .extracting(Row::account, Row::labelGroup, Row::label, Row::tags, Row::notes)
                .containsExactly(
                        tuple("Checking", null, null, List.of(), "weekly · rolls"),
                        tuple("Checking", null, "[Visa]", List.of(), null),
                        tuple("Visa", "Auto", "Fuel", List.of("Work"), null));
    }

    @Test
    void aMissingHeadingOrCaretLosesNothing() {
        assertThat(rowsOf(read("D3/14/2026\nT-1\nPA\nD3/15/2026\nT-2\nPB\n^\n")))
                .containsExactly("2026-03-14 -1.00 A", "2026-03-15 -2.00 B");
    }

    @Test
    void anUnclosedLastRecordIsAProblemAndNoRowIfItsAmountMayBeCut() {
        String file = "!Type:Bank\nD3/14/2026\nT-1\nPA\n^\nD3/15/2026\nT-25";

        assertThat(rows(read(file))).hasSize(1);
        assertThat(rows(read(file + "\nPB"))).hasSize(2);
        assertThat(problems(read(file + "\nPB")))
                .singleElement()
                .asString()
                .startsWith("8 ")
                .contains("cut off");
    }

    @Test
    void aCardOfPositiveAmountsRaisesAQuestion() {
        assertThat(read("!Type:CCard\n" + "D3/14/2026\nT4.50\nPAlder\n^\n".repeat(3))
                        .questions())
                .extracting(Question::id)
                .containsExactly("sign");
    }

    @Test
    void anInvestmentAccountGivesItsCashActivity() {
        Statement statement = read("!Type:Invst\n"
                + Stream.of(
                                "XIn\nT500",
                                "Buy\nYAcme\nT100",
                                "ReinvDiv\nYAcme\nT3",
                                "Sell\nYAcme\nT40",
                                "BuyX\nYAcme\nT9\nL[Checking]",
                                "DivX\nYAcme\nT2\nL[Checking]",
                                "ShrsIn\nYAcme\nT50")
                        .map(rest -> "D3/14/2026\nN" + rest + "\n^\n")
                        .collect(Collectors.joining()));

        assertThat(statement.rows())
                .extracting(row -> row.amount() + " " + row.description() + " " + (row.trade() ? "trade" : row.label()))
                .containsExactly(
                        "500.00 XIn null",
                        "-100.00 Buy Acme trade",
                        "3.00 ReinvDiv Acme Dividends",
                        "-3.00 ReinvDiv Acme trade",
                        "40.00 Sell Acme trade",
                        "-9.00 BuyX Acme trade",
                        "9.00 BuyX Acme [Checking]",
                        "2.00 DivX Acme Dividends",
                        "-2.00 DivX Acme [Checking]");
        assertThat(statement.skipped()).hasSize(1);
    }

    @Test
    void aSplitThatAddsUpToNothingIsARowForEachPart() {
        Statement statement =
                read("!Type:Bank\nD3/14/2026\nT0.00\nPBarter\nSLessons\n$80.00\nSGroceries\n$-80.00\n^\n");

        assertThat(statement.rows())
                .extracting(row -> row.amount() + " " + row.label())
                .containsExactly("80.00 Lessons", "-80.00 Groceries");
    }

    @Test
    void aBareListIsRefused() {
        assertRefused("!Type:Cat\nNFuel\n^\n", "QIF", "no transactions");
    }
}
