package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {

    private static final String HEADER = "Date,Description,Amount\n";
    private static final String ALDER = "2026-03-14,Alder,-4.50\n";
    private static final String BIRCH = "2026-03-15,Birch,-6.25\n";
    private static final String PLAIN = HEADER + ALDER + BIRCH;
    private static final List<String> ROWS = List.of("2026-03-14 -4.50 Alder", "2026-03-15 -6.25 Birch");

    static Stream<Arguments> sameRows() {
        return Stream.of(
                quirk("semicolons", PLAIN.replace(',', ';')),
                quirk("tabs", PLAIN.replace(',', '\t')),
                quirk("bars", PLAIN.replace(',', '|')),
                quirk("a sep line", "sep=;\n" + PLAIN.replace(',', ';')),
                quirk("CR", PLAIN.replace('\n', '\r')),
                quirk("CRLF", PLAIN.replace("\n", "\r\n")),
                quirk("no last line break", PLAIN.strip()),
                quirk("no header", ALDER + BIRCH),
                quirk("no header under a title", "Jo Smith,Visa\n" + ALDER + BIRCH),
                quirk("a header in unknown words", "Zeg,Quor,Blim\n" + ALDER + BIRCH),
                quirk("a narrow preamble", "Statement\nPeriod,2026-03-01\n\n" + PLAIN),
                quirk("a wide preamble", "Account,12345,2026-03-01,2026-03-31,2,100.00,EUR\n" + PLAIN),
                quirk("a footer", PLAIN + "\nTotal,,-10.75\nPrinted on 31 March\n"),
                quirk("a bare sum", PLAIN + ",,-10.75\n"),
                quirk(
                        "balance lines",
                        HEADER + "2026-03-01,Opening balance,50.00\n" + ALDER + BIRCH
                                + "2026-03-31,Closing Balance,39.25\n"),
                quirk("a repeated header", HEADER + ALDER + HEADER + BIRCH),
                quirk("empty lines", "\n\n" + HEADER + ",,\n" + ALDER + "   \n" + BIRCH + "\n\n"),
                quirk(
                        "duplicate and empty names",
                        "Date,Description,Amount,,Amount\n2026-03-14,Alder,-4.50,,-4.50\n2026-03-15,Birch,-6.25,,-6.25\n"),
                quirk("trailing delimiters", PLAIN.replace("\n", ",\n")),
                quirk("trailing delimiters on rows alone", HEADER + (ALDER + BIRCH).replace("\n", ",,\n")),
                quirk("short rows", "Date,Description,Amount,Category\n" + ALDER + BIRCH),
                quirk("padded cells", PLAIN.replace(",", "  ,\t ")),
                quirk("padding around quotes", HEADER + "2026-03-14, \"Alder\"\t,-4.50\n" + BIRCH),
                quirk("formula cells", HEADER + "=\"2026-03-14\",=\"Alder\",=\"-4.50\"\n" + BIRCH),
                quirk("whole lines in quotes", PLAIN.replaceAll("(?m)^(.+)$", "\"$1\"")),
                quirk("a pending date", HEADER + "Pending,Cedar,-1.00\n" + ALDER + BIRCH),
                quirk(
                        "a pending section",
                        "Pending transactions\n" + HEADER + "2026-03-16,Cedar,-1.00\nPosted transactions\n" + PLAIN),
                quirk(
                        "a status",
                        "Status,Date,Description,Amount\nPosted," + ALDER + "Pending," + ALDER + "Declined," + ALDER
                                + "Posted," + BIRCH),
                quirk(
                        "no booking date yet",
                        "Posted date,Transaction date,Description,Amount\n," + BIRCH + "2026-03-15," + ALDER
                                + "2026-03-16," + BIRCH));
    }

    private static Arguments quirk(String name, String csv) {
        return Arguments.argumentSet(name, csv);
    }

    @ParameterizedTest
    @MethodSource("sameRows")
    void theTableIsFoundDespite(String csv) {
        assertThat(rowsOf(csv)).isEqualTo(ROWS);
    }

    @Test
    void aMarkBeforeAQuotedHeaderLeavesItsFirstNameClean() {
        Statement statement = read("\uFEFF\"Date\";\"Description\";\"Amount\"\n2026-03-14;Alder;-4.50\n");

        assertThat(statement.layout().columns().get(0).header()).isEqualTo("Date");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Joe "Big" Diner"   | Joe "Big" Diner
            "Diner "Joe""       | Diner "Joe"
            "Joe ""Big"" Diner" | Joe "Big" Diner
            "Big" Joe           | "Big" Joe
            Pipe 5" wide        | Pipe 5" wide
            "Never closed       | "Never closed
            Smith, Jo, and Al   | Smith, Jo, and Al
            """)
    void strayQuotesAndDelimitersStayTextAndSwallowNoRow(String cell, String description) {
        assertThat(rowsOf(HEADER + "2026-03-13," + cell + ",-1.00\n" + ALDER + "2026-03-15,Pipe 7\",-2.00\n"))
                .containsExactly("2026-03-13 -1.00 " + description, ROWS.get(0), "2026-03-15 -2.00 Pipe 7\"");
    }

    @Test
    void anUnquotedCommaInAnAmountIsAProblemAndNeverASmallerAmount() {
        Statement statement = read(PLAIN + "2026-03-16,Rent,-1,234.56\n");

        assertThat(rows(statement)).isEqualTo(ROWS);
        assertThat(statement.problems()).extracting(Problem::line).containsExactly(4);
    }

    @Test
    void aLineBreakInACellIsASpaceAndLaterLinesKeepTheirNumbers() {
        Statement statement = read(HEADER + "2026-03-14,\"Alder\r\nStreet\",-4.50\n" + BIRCH);

        assertThat(statement.rows())
                .extracting(Row::line, Row::description)
                .containsExactly(tuple(2, "Alder Street"), tuple(4, "Birch"));
    }

    @Test
    void aLongPreambleIsPassed() {
        assertThat(rowsOf("Terms apply\n".repeat(150) + PLAIN.replace(',', ';')))
                .isEqualTo(ROWS);
    }

    @Test
    void aContinuationRowAddsToTheRowAboveButAFooterDoesNot() {
        assertThat(rowsOf(HEADER + ALDER + ",Street 12,\n" + BIRCH + "\n,Thank you for banking with us,\n"))
                .containsExactly("2026-03-14 -4.50 Alder Street 12", ROWS.get(1));
    }

    @Test
    void aFillingStationCalledTotalIsARow() {
        assertThat(rowsOf(HEADER + "2026-03-14,TOTAL,-40.00\n")).containsExactly("2026-03-14 -40.00 TOTAL");
    }

    @Test
    void aSecondTableIsReportedAndNotReadByTheFirstOnesColumns() {
        Statement statement = read(PLAIN + "Date,Amount,Balance\n2026-03-16,-1.00,99.00\n");

        assertThat(rows(statement)).isEqualTo(ROWS);
        assertThat(statement.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("second table");
    }

    @Test
    void aRowThatLostItsAmountIsAProblemThoughItHasABalance() {
        Statement statement =
                read("Date,Description,Amount,Balance\n2026-03-14,Alder,-4.50,95.50\n2026-03-15,Birch,,80.00\n");

        assertThat(statement.problems())
                .containsExactly(new Problem(3, "The line has no amount.", "2026-03-15,Birch,,80.00"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-0",
                "2026-03-17,Ced",
                "2026-03-17,\"Cedar, In",
                "2026-03-17,Cedar,-4",
                "2026-03-17,Cedar,-45.2"
            })
    void aFileCutOffInMidLineSaysSo(String rest) {
        Statement statement = read(PLAIN + BIRCH + rest);

        assertThat(statement.rows()).hasSize(3);
        assertThat(statement.problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("cut off");
    }

    @Test
    void everyLineIsARowASkippedLineOrAProblem() {
        Statement statement = read("Title\n" + PLAIN + "2026-03-16,Cedar,n/a\nTotal,,-10.75\n");

        assertThat(statement.rows()).extracting(Row::line).containsExactly(3, 4);
        assertThat(statement.problems()).extracting(Problem::line).containsExactly(5);
        assertThat(statement.skipped()).extracting(Skipped::line).containsExactly(1, 6);
    }
}
