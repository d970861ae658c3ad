package app.tiffin.statement.xlsx;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Sheet;
import app.tiffin.statement.xml.XmlCursor;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one sheet's cells. A row or a cell that does not say where it stands follows the one before. */
final class XlsxSheet {

    private static final int LETTERS = 26;
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private final Sheet sheet;
    private final List<String> strings;
    private final List<CellFormat> styles;
    private int row;
    private int column;
    private String formula = "";
    private String value = "";

    XlsxSheet(Sheet sheet, List<String> strings, List<CellFormat> styles) {
        this.sheet = sheet;
        this.strings = strings;
        this.styles = styles;
    }

    void read(Reader part) {
        XmlCursor.read(part, (xml, name) -> {
            switch (name) {
                case "row" -> {
                    row = xml.count("r", row + 1);
                    column = -1;
                }
                case "c" -> readCell(xml);
                case "mergeCell" -> merge(xml.attribute("ref"));
                default -> {}
            }
        });
    }

    /** A string's runs of text, less the hints on pronouncing Japanese. */
    static String richText(XmlCursor xml) {
        StringBuilder runs = new StringBuilder();
        xml.descend(name -> {
            if (name.equals("rPh") || runs.length() > FileLimits.FIELD_LENGTH) {
                xml.skip();
            } else if (name.equals("t")) {
                runs.append(xml.text());
            }
        });
        return runs.indexOf("_x") < 0
                ? runs.toString()
                : ESCAPED.matcher(runs)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readCell(XmlCursor xml) {
        String address = xml.attribute("r");
        String type = xml.attribute("t");
        int style = xml.count("s", 0);
        column = address.isEmpty() ? column + 1 : columnOf(address);
        formula = "";
        value = "";
        xml.descend(name -> {
            switch (name) {
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                case "f" -> formula = "=" + xml.text();
                default -> xml.skip();
            }
        });
        if (value.isEmpty()) {
            // A formula that was never worked out stands as written, so that a missing amount is noticed.
            sheet.setText(row, column, type.equals("str") ? "" : formula);
            return;
        }
        switch (type) {
            case "s" -> sheet.setText(row, column, sharedString(xml.count(value)));
            case "d" -> sheet.setMoment(row, column, value);
            case "b" -> sheet.setText(row, column, value.equals("1") ? "TRUE" : "FALSE");
            case "", "n" ->
                sheet.setNumber(row, column, value, style < styles.size() ? styles.get(style) : CellFormat.GENERAL);
            default -> sheet.setText(row, column, value);
        }
    }

    private String sharedString(int index) {
        if (index >= strings.size()) {
            throw new UnreadableStatementException(
                    "The spreadsheet is damaged: a text in row " + row + " is missing. Download it again.");
        }
        return strings.get(index);
    }

    private void merge(String reference) {
        Matcher range = RANGE.matcher(reference);
        if (range.matches()) {
            sheet.merge(
                    Integer.parseInt(range.group(2)),
                    columnOf(range.group(1)),
                    Integer.parseInt(range.group(4)),
                    columnOf(range.group(3)));
        }
    }

    /** 0 for {@code A7}, and 26 for {@code AA7}. */
    private static int columnOf(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            column = column * LETTERS + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }
}
