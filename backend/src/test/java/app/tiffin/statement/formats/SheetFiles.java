package app.tiffin.statement.formats;

import static app.tiffin.statement.formats.TextFiles.each;
import static app.tiffin.statement.formats.TextFiles.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the spreadsheet formats. */
final class SheetFiles {

    private static final List<String> HEADER = List.of("Date", "Description", "Amount");

    private SheetFiles() {}

    static byte[] xlsx(List<Payment> payments, Random random) {
        boolean from1904 = random.nextBoolean();
        StringBuilder rows = new StringBuilder(xlsxRow(HEADER.toArray()));
        for (int index = 0; index < payments.size(); index++) {
            Payment payment = payments.get(index);
            int row = index + 2;
            rows.append("<row r=\"" + row + "\"><c r=\"A" + row + "\" s=\"1\"><v>" + payment.serial(from1904)
                    + "</v></c><c r=\"B" + row + "\" t=\"s\"><v>" + index + "</v></c><c r=\"C" + row + "\"><v>"
                    + noisy(payment, random) + "</v></c></row>");
        }
        Map<String, byte[]> parts = xlsxParts(Map.of("Sheet", "<sheetData>" + rows + "</sheetData>"), from1904);
        parts.put(
                "xl/sharedStrings.xml",
                utf8("<sst>" + each(payments, payment -> "<si><t>" + payment.escaped() + "</t></si>") + "</sst>"));
        return zip(parts);
    }

    /** A row of texts, numbers and date cells. A text that starts with a cell's tag is that cell. */
    static String xlsxRow(Object... cells) {
        return Stream.of(cells)
                .map(cell -> {
                    if (cell instanceof String text) {
                        return text.startsWith("<c") ? text : "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
                    }
                    return cell instanceof LocalDate day
                            ? "<c t=\"d\"><v>" + day + "</v></c>"
                            : "<c><v>" + cell + "</v></c>";
                })
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    /** Style 1 shows a day, 2 a day in a format of the file's own, and 3 cents. A sheet named Hidden is hidden. */
    static Map<String, byte[]> xlsxParts(Map<String, String> sheets, boolean from1904) {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        new TreeMap<>(sheets).forEach((name, content) -> {
            String id = "sheet" + parts.size();
            list.append("<sheet name=\"" + name + "\" r:id=\"" + id + (name.equals("Hidden") ? "\" state=\"hidden" : "")
                    + "\"/>");
            links.append("<Relationship Id=\"" + id + "\" Type=\"/worksheet\" Target=\"worksheets/" + id + ".xml\"/>");
            parts.put("xl/worksheets/" + id + ".xml", utf8("<worksheet>" + content + "</worksheet>"));
        });
        parts.put(
                "xl/workbook.xml",
                utf8("<workbook xmlns:r=\"r\"><workbookPr date1904=\"" + from1904 + "\"/><sheets>" + list
                        + "</sheets></workbook>"));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                utf8("<Relationships>" + links
                        + "<Relationship Id=\"strings\" Type=\"/sharedStrings\" Target=\"/xl/sharedStrings.xml\"/>"
                        + "<Relationship Id=\"styles\" Type=\"/styles\" Target=\"styles.xml\"/></Relationships>"));
        parts.put("xl/styles.xml", utf8("""
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]d\\.\\ mmm\\ yyyy;@"/>
                <numFmt numFmtId="165" formatCode="#,##0.00\\ &quot;dkk&quot;;[Red]\\-#,##0.00"/></numFmts>
                <cellXfs><xf/><xf numFmtId="14"><alignment/></xf><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>
                """));
        return parts;
    }

    /** Excel 97's records with no compound file around them, written without POI, which the benchmark does not have. */
    static byte[] bareXls(List<Payment> payments, Random random) {
        ByteBuffer file = ByteBuffer.allocate(400 + 200 * payments.size()).order(ByteOrder.LITTLE_ENDIAN);
        shorts(
                file, 0x809, 4, 0x600, 5, 0xE0, 4, 0, 0, 0xE0, 4, 0, 14, 0x85, 8, 40, 0, 0, 0, 0x0A, 0, 0x809, 4, 0x600,
                0x10);
        HEADER.forEach(name -> label(file, 0, HEADER.indexOf(name), name));
        for (int row = 1; row <= payments.size(); row++) {
            Payment payment = payments.get(row - 1);
            shorts(file, 0x203, 14, row, 0, 1).putDouble(payment.serial(false));
            label(file, row, 1, payment.text());
            shorts(file, 0x203, 14, row, 2, 0).putDouble(noisy(payment, random));
        }
        return Arrays.copyOf(file.array(), shorts(file, 0x0A, 0).position());
    }

    private static void label(ByteBuffer file, int row, int column, String text) {
        shorts(file, 0x204, 9 + 2 * text.length(), row, column, 0, text.length())
                .put((byte) 1)
                .put(text.getBytes(StandardCharsets.UTF_16LE));
    }

    static ByteBuffer shorts(ByteBuffer file, int... values) {
        IntStream.of(values).forEach(value -> file.putShort((short) value));
        return file;
    }

    static byte[] ods(List<Payment> payments, Random random) {
        String text = "<t:table-cell o:value-type=\"string\"><p>%s</p></t:table-cell>";
        return ods("<t:table-row>" + HEADER.stream().map(text::formatted).collect(Collectors.joining())
                + "</t:table-row>"
                + each(
                        payments,
                        payment -> "<t:table-row><t:table-cell o:value-type=\"date\" o:date-value=\"" + payment.day()
                                + "\"><p>" + payment.day("d.M.yy") + "</p></t:table-cell>"
                                + text.replace("%s", payment.escaped())
                                + "<t:table-cell o:value-type=\"float\" o:value=\"" + noisy(payment, random) + "\"/>"
                                + "<t:table-cell t:number-columns-repeated=\"16381\"/></t:table-row>"));
    }

    static byte[] ods(String rows) {
        return zip(
                Map.of(
                        "META-INF/manifest.xml", utf8("<manifest/>"),
                        "content.xml",
                                utf8(
                                        "<o:document-content xmlns:o=\"office\" xmlns:t=\"table\"><t:table t:name=\"Sheet\">"
                                                + rows
                                                + "<t:table-row t:number-rows-repeated=\"1048000\"><t:table-cell/></t:table-row></t:table></o:document-content>")));
    }

    static byte[] html(List<Payment> payments, Random random) {
        String cell = TextFiles.oneOf(random, "</td><td>", "<TD class=x>");
        String row = cell.startsWith("</") ? "</td></tr>\n" : "\n";
        return utf8("<!DOCTYPE html><html><body><table><tr><th>" + String.join("<th>", HEADER)
                + each(
                        payments,
                        payment ->
                                "<tr><td>" + payment.day() + cell + payment.escaped() + cell + payment.amount() + row)
                + "</table></body></html>");
    }

    static byte[] spreadsheetMl(List<Payment> payments, Random random) {
        BiFunction<String, Object, String> cell =
                (type, value) -> "<Cell><Data ss:Type=\"" + type + "\">" + value + "</Data></Cell>";
        return utf8(
                "<?xml version=\"1.0\"?><Workbook xmlns:ss=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet><Table><Row>"
                        + HEADER.stream()
                                .map(name -> cell.apply("String", name))
                                .collect(Collectors.joining()) + "</Row>"
                        + each(
                                payments,
                                payment -> "<Row>" + cell.apply("DateTime", payment.day() + "T00:00:00.000")
                                        + cell.apply("String", payment.escaped())
                                        + cell.apply("Number", noisy(payment, random)) + "</Row>\n")
                        + "</Table></Worksheet></Workbook>");
    }

    /** Now and then the amount as the difference of two balances, which is not quite the amount. */
    static double noisy(Payment payment, Random random) {
        double balance = random.nextInt(10) == 0 ? random.nextInt(10_000_000) / 100.0 : 0;
        return balance + payment.amount().doubleValue() - balance;
    }

    /** In the order of their names, and the same bytes each time. */
    static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (var member : new TreeMap<>(members).entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTimeLocal(LocalDate.of(2026, 3, 14).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(member.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return file.toByteArray();
    }
}
