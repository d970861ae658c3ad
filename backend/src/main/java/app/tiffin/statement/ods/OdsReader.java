package app.tiffin.statement.ods;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Sheet;
import app.tiffin.statement.sheet.Workbook;
import app.tiffin.statement.xml.XmlCursor;
import app.tiffin.statement.zip.Archive;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads an OpenDocument spreadsheet, in which one element can stand for a run of equal rows or cells. */
public final class OdsReader {

    public static final String CONTENT = "content.xml";

    private static final Set<String> COMMENTS = Set.of("annotation");
    private static final Set<String> SPACES = Set.of("p", "s", "tab", "line-break");

    /** A cell with a value, for one column or a run of them. */
    private record OdsCell(int column, int repeats, String type, String value, int rowSpan, int columnSpan) {}

    private final XmlCursor xml;
    private final Sheet sheet;
    private long row = 1;
    private long column;

    private OdsReader(XmlCursor xml, Sheet sheet) {
        this.xml = xml;
        this.sheet = sheet;
    }

    public static Workbook read(Archive archive) {
        XmlCursor.read(archive.text("META-INF/manifest.xml"), (xml, name) -> {
            if (name.equals("encryption-data")) {
                throw Workbook.hasPassword();
            }
        });
        Workbook workbook = new Workbook();
        XmlCursor.read(archive.text(CONTENT), (xml, name) -> {
            if (name.equals("table")) {
                new OdsReader(xml, workbook.addSheet(xml.attribute("name"))).readTable();
            }
        });
        return workbook;
    }

    private void readTable() {
        xml.descend(name -> {
            if (name.equals("table-row")) {
                int repeats = xml.count("number-rows-repeated", 1);
                List<OdsCell> cells = readRow();
                for (int copy = 0; copy < repeats && !cells.isEmpty(); copy++) {
                    if (row + copy > Integer.MAX_VALUE) {
                        throw FileLimits.tooManyRows();
                    }
                    int number = (int) row + copy;
                    cells.forEach(cell -> set(number, cell));
                }
                row += repeats;
            }
        });
    }

    private List<OdsCell> readRow() {
        List<OdsCell> cells = new ArrayList<>();
        column = 0;
        xml.descend(name -> {
            int repeats = Math.max(1, xml.count("number-columns-repeated", 1));
            int rowSpan = xml.count("number-rows-spanned", 1);
            int columnSpan = xml.count("number-columns-spanned", 1);
            String type = xml.attribute("value-type");
            String stored = xml.attribute(type.equals("date") ? "date-value" : "value");
            String shown = xml.text(COMMENTS, SPACES);
            if (name.equals("table-cell") && !(stored.isEmpty() && shown.isBlank())) {
                if (column + repeats > FileLimits.COLUMNS) {
                    throw FileLimits.tooManyColumns((int) row);
                }
                cells.add(
                        stored.isEmpty()
                                ? new OdsCell((int) column, repeats, "string", shown, rowSpan, columnSpan)
                                : new OdsCell((int) column, repeats, type, stored, rowSpan, columnSpan));
            }
            column += repeats;
        });
        return cells;
    }

    private void set(int number, OdsCell cell) {
        for (int at = cell.column(); at < cell.column() + cell.repeats(); at++) {
            switch (cell.type()) {
                case "string" -> sheet.setText(number, at, cell.value());
                case "date" -> sheet.setMoment(number, at, cell.value());
                default -> sheet.setNumber(number, at, cell.value(), CellFormat.GENERAL);
            }
            sheet.merge(number, at, number + cell.rowSpan() - 1, at + cell.columnSpan() - 1);
        }
    }
}
