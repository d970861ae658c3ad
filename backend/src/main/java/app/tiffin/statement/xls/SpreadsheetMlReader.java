package app.tiffin.statement.xls;

import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Sheet;
import app.tiffin.statement.sheet.Workbook;
import app.tiffin.statement.xml.XmlCursor;
import java.io.StringReader;

/** Reads the XML of Excel 2003, which banks save as {@code .xls}. */
public final class SpreadsheetMlReader {

    private final XmlCursor xml;
    private final Sheet sheet;
    private int row;
    private int nextColumn;

    private SpreadsheetMlReader(XmlCursor xml, Sheet sheet) {
        this.xml = xml;
        this.sheet = sheet;
    }

    public static Workbook read(String text) {
        Workbook workbook = new Workbook();
        XmlCursor.read(new StringReader(text), (xml, name) -> {
            if (name.equals("Worksheet")) {
                xml.descend(new SpreadsheetMlReader(xml, workbook.addSheet(xml.attribute("Name")))::visit);
            }
        });
        return workbook;
    }

    private void visit(String name) {
        if (name.equals("Row")) {
            row = xml.count("Index", row + 1);
            nextColumn = 0;
        } else if (name.equals("Cell")) {
            int column = xml.count("Index", nextColumn + 1) - 1;
            nextColumn = column + xml.count("MergeAcross", 0) + 1;
            sheet.merge(row, column, row + xml.count("MergeDown", 0), nextColumn - 1);
            xml.descend(child -> readValue(child, column));
        }
    }

    private void readValue(String name, int column) {
        if (!name.equals("Data")) {
            xml.skip();
            return;
        }
        switch (xml.attribute("Type")) {
            case "Number" -> sheet.setNumber(row, column, xml.text(), CellFormat.GENERAL);
            case "DateTime" -> sheet.setMoment(row, column, xml.text());
            default -> sheet.setText(row, column, xml.text());
        }
    }
}
