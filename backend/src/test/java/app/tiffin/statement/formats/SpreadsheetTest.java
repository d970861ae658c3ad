package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static app.tiffin.statement.formats.SheetFiles.xlsxRow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {

    private static final LocalDate DAY = LocalDate.of(2026, 3, 4);
    private static final String HEADER = xlsxRow("Date", "Description", "Amount");
    private static final String ALDER = xlsxRow(DAY, "Alder", -4.5);
    private static final String BIRCH = xlsxRow(DAY.plusDays(1), "Birch", -12);

    private static byte[] xlsx(Map<String, String> sheets) {
        return SheetFiles.zip(SheetFiles.xlsxParts(sheets, false));
    }

    private static Statement sheet(String... rows) {
        return read(xlsx(Map.of("Sheet", String.join("", rows))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<c><v>-0.30000000000000004</v></c> | -0.30",
                "<c><v>-5.9999999999945E-2</v></c> | -0.06",
                "<c><v>-12.340000152587891</v></c> | -12.34",
                "<c><v>-1.234</v></c> | -1.234",
                "<c s='3'><f>10/3</f><v>-3.3333333333333335</v></c> | -3.33",
                "<c t='str'><f>A1</f><v>-1.234,50</v></c> | -1234.50"
            })
    void aNumberIsWhatWasMeantAndAFormulaItsStoredValue(String cell, String amount) {
        assertThat(rowsOf(sheet(
                        xlsxRow("Buchungstag", "Verwendungszweck", "Betrag"),
                        ALDER,
                        xlsxRow("<c s='2'><v>46085.9999</v></c>", "B", cell))))
                .containsExactly("2026-03-04 -4.50 Alder", "2026-03-04 " + amount + " B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c t='e'><v>#REF!</v></c>", "<c><f>SUM(A1)</f></c>"})
    void aFormulaWithNoNumberIsAProblem(String cell) {
        assertThat(problems(sheet(HEADER, ALDER, BIRCH, xlsxRow(DAY, "Cedar", cell))))
                .singleElement()
                .asString()
                .startsWith("4 ");
    }

    @Test
    void aWholeNumberMayBeADate() {
        assertThat(rowsOf(sheet(HEADER, xlsxRow(20260304, "Alder", -4.5)))).containsExactly("2026-03-04 -4.50 Alder");
    }

    @Test
    void mergedCellsSpreadTheirDateButNeverTheirAmount() {
        String merges = Stream.of("C1:D1", "A2:A3", "A4:A5", "D4:D5")
                .map("<mergeCell ref='%s'/>"::formatted)
                .collect(Collectors.joining());

        assertThat(rowsOf(sheet(
                        HEADER,
                        xlsxRow(DAY, "Alder", "", -4.5),
                        xlsxRow("", "Birch", "", -12),
                        xlsxRow(DAY, "Cedar", "", -90),
                        xlsxRow("", "Hotel"),
                        merges)))
                .containsExactly("2026-03-04 -4.50 Alder", "2026-03-04 -12.00 Birch", "2026-03-04 -90.00 Cedar Hotel");
    }

    @Test
    void aHeaderOfTwoRowsIsRead() {
        String merges = "<mergeCell ref='A1:A2'/><mergeCell ref='B1:B2'/><mergeCell ref='C1:D1'/>";

        assertThat(rowsOf(sheet(
                        HEADER,
                        xlsxRow("", "", "Debit", "Credit"),
                        xlsxRow(DAY, "Alder", 4.5),
                        xlsxRow(DAY, "Birch", "", 12),
                        merges)))
                .containsExactly("2026-03-04 -4.50 Alder", "2026-03-04 12.00 Birch");
    }

    @Test
    void theTableIsFoundAmongTheSheetsAndFollowedOverThem() {
        Statement statement = read(xlsx(Map.of(
                "About",
                xlsxRow("Balance on", DAY, 95.5),
                "Hidden",
                HEADER + ALDER.repeat(5),
                "Page 1",
                HEADER + ALDER,
                "Page 2",
                HEADER + BIRCH)));

        assertThat(rowsOf(statement)).containsExactly("2026-03-04 -4.50 Alder", "2026-03-05 -12.00 Birch");
        assertThat(statement.layout().answers()).doesNotContainKeys("encoding", "delimiter");
    }

    @Test
    void aSheetThatRepeatsRowsIsNamedAndNotRead() {
        Statement statement = read(xlsx(Map.of("All", HEADER + ALDER + BIRCH, "Food", HEADER + ALDER)));

        assertThat(rows(statement)).hasSize(2);
        assertThat(problems(statement)).singleElement().asString().contains("\"Food\"", "not read");
    }

    @Test
    void equalRowsThatOdsWritesOnceAreEachARow() {
        String row = "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='2'/>"
                + "<t:table-cell o:value-type='date' o:date-value='2026-03-04T10:00:00'/>"
                + "<t:table-cell><o:annotation><p>why</p></o:annotation><p>City<s/>bus</p><p>fare</p></t:table-cell>"
                + "<t:table-cell o:value-type='currency' o:value='-2.75'><p>2,75-</p></t:table-cell></t:table-row>";

        assertThat(rows(read(SheetFiles.ods(row.formatted(2)))))
                .containsExactly("2026-03-04 -2.75 City bus fare", "2026-03-04 -2.75 City bus fare");
        assertRefused(SheetFiles.ods(row.formatted(2_000_000_000)), "500,000 rows");
    }

    @Test
    void spreadsheetMlMayLeaveCellsOut() {
        String cell = "<Cell %s><Data Type='String'>%s</Data><Comment><Data>why</Data></Comment></Cell>";
        String file = "<Workbook><Worksheet><Row>" + cell.formatted("MergeAcross='1'", "Date")
                + cell.formatted("", "Description") + cell.formatted("", "Amount") + "</Row><Row Index='7'>"
                + cell.formatted("", "2026-03-04") + cell.formatted("Index='3'", "Alder") + cell.formatted("", "-4.50")
                + "</Row></Worksheet></Workbook>";

        assertThat(read(file).rows()).extracting(Row::line, Row::description).containsExactly(tuple(7, "Alder"));
    }

    @Test
    void aPagesTableIsFoundWithinThoseThatLayItOut() {
        assertThat(rowsOf(read("""
                <html><body><h1>March</h1><table><tr><td>Menu</td><td><table>
                <tr><th>Date<th>Description<th>Amount
                <tr><td rowspan=2>2026-03-04<td>Alder<br>Bakery<td>-4.50&nbsp;
                <tr><td>Birch<td>-12.00
                <tr><td>2026-03-05<td><table><tr><td>Cedar<tr><td>Hotel</table><td>-90.00
                </table></td></tr></table>
                """)))
                .containsExactly(
                        "2026-03-04 -4.50 Alder Bakery", "2026-03-04 -12.00 Birch", "2026-03-05 -90.00 Cedar Hotel");
    }

    @Test
    void pendingRowsStayUnderTheirTitleOrTheirSheetsName() {
        String table =
                "<div><b>%s</b><table><tr><th>Date<th>Description<th>Amount<tr><td>2026-03-04<td>%s<td>-4.50</table></div>";

        assertThat(rowsOf(read(table.formatted("Pending transactions", "Birch")
                        + table.formatted("Posted transactions", "Alder"))))
                .containsExactly("2026-03-04 -4.50 Alder");
        assertThat(rowsOf(read(xlsx(Map.of("Booked", HEADER + ALDER, "Pending", HEADER + BIRCH)))))
                .containsExactly("2026-03-04 -4.50 Alder");
    }

    @Test
    void sheetsAreAccountsWhereTheirNamesSaySo() {
        assertThat(read(xlsx(Map.of("Checking", HEADER + ALDER, "Savings", HEADER + BIRCH)))
                        .sections())
                .extracting(Section::account)
                .containsExactly("Checking", "Savings");
        assertThat(read(xlsx(Map.of("April", HEADER + ALDER, "March", HEADER + BIRCH)))
                        .sections())
                .hasSize(1);
    }

    @Test
    void excelFivesShortNumbersAndCodePageAreRead() {
        ByteBuffer file = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        SheetFiles.shorts(file, 0x809, 4, 0x500, 5, 0x42, 2, 1251, 0x85, 7, 29, 0, 0)
                .put((byte) 0);
        SheetFiles.shorts(file, 0x0A, 0, 0x809, 4, 0x500, 0x10, 0x204, 12, 0, 0, 0, 4)
                .put("Хлеб".getBytes(Charset.forName("windows-1251")));
        SheetFiles.shorts(file, 0xBD, 18, 0, 1, 0).putInt(20260304 << 2 | 2);
        SheetFiles.shorts(file, 0).putInt(-450 << 2 | 3);
        SheetFiles.shorts(file, 2, 0x0A, 0);

        assertThat(rows(read(file.array()))).containsExactly("2026-03-04 -4.50 Хлеб");
    }

    @Test
    void anXlsOfManyMegabytesIsRead() {
        List<Payment> payments = IntStream.range(0, 260)
                .mapToObj(index -> new Payment(DAY, index + "a".repeat(30_000), BigDecimal.valueOf(-450, 2)))
                .toList();

        assertThat(read(PoiFiles.xls(payments, new Random(1))).rows())
                .extracting(Row::description)
                .isEqualTo(payments.stream().map(Payment::text).toList());
    }

    @Test
    void aPasswordIsRefusedByName() throws IOException {
        ByteArrayOutputStream encryptedXlsx = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptionInfo");
            container.writeFilesystem(encryptedXlsx);
        }
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            assertRefused(PoiFiles.workbook(book -> book.createSheet()), "password");
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(encryptedXlsx.toByteArray(), "password");
        assertRefused(
                SheetFiles.zip(Map.of(
                        "content.xml",
                        new byte[1],
                        "META-INF/manifest.xml",
                        TextFiles.utf8("<a><encryption-data/></a>"))),
                "password");
    }

    @Test
    void whatIsEmptyOrPastALimitIsRefused() {
        assertRefused(xlsx(Map.of("Sheet", "")), "empty");
        assertRefused("<html>" + "<br>".repeat(100_000), "100,000 tags");
        assertRefused(xlsx(Map.of("Sheet", HEADER + xlsxRow("<c r='GS2'><v>1</v></c>"))), "200 columns");
        assertRefused(xlsx(Map.of("Sheet", xlsxRow("<c r='GR1'><v>1</v></c>").repeat(100_000))), "50 MB");
        assertRefused("<html>" + "<div>".repeat(101) + "<table><tr><td>2026-03-04<td>-1</table>", "100 deep");
        assertRefused(
                SheetFiles.zip(Map.of("[Content_Types].xml", new byte[1], "xl/workbook.bin", new byte[1])),
                "save it as XLSX");
    }
}
