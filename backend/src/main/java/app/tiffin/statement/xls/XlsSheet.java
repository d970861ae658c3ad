package app.tiffin.statement.xls;

import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Sheet;
import java.util.List;
import java.util.Set;

/** Reads one sheet's records. Each cell's record starts with its row and column. */
final class XlsSheet {

    private static final int FORMULA = 0x06;
    private static final int SHORT_NUMBERS = 0xBD;
    private static final int STYLED_TEXT = 0xD6;
    private static final int MERGED_CELLS = 0xE5;
    private static final int SHARED_TEXT = 0xFD;
    private static final int NUMBER = 0x203;
    private static final int TEXT = 0x204;
    private static final int TRUTH_OR_ERROR = 0x205;
    private static final int FORMULA_TEXT = 0x207;
    private static final int ROW = 0x208;
    private static final int SHORT_NUMBER = 0x27E;

    private static final int ROW_LENGTH = 16;

    private static final Set<Integer> OF_EXACT_LENGTH =
            Set.of(ROW, NUMBER, TEXT, SHARED_TEXT, FORMULA_TEXT, TRUTH_OR_ERROR);

    private static final String ERROR = "#VALUE!";

    private final BiffRecords records;
    private final Sheet sheet;
    private final List<String> strings;
    private final List<CellFormat> styles;
    private int row;
    private int column;

    XlsSheet(BiffRecords records, Sheet sheet, List<String> strings, List<CellFormat> styles) {
        this.records = records;
        this.sheet = sheet;
        this.strings = strings;
        this.styles = styles;
    }

    /** A chart lies within its sheet, between a beginning and an end of its own. */
    void read() {
        if (records.next() != XlsReader.BEGIN) {
            throw new IndexOutOfBoundsException("No sheet begins here.");
        }
        int depth = 1;
        while (depth > 0) {
            int type = records.next();
            if (type == XlsReader.BEGIN || type == XlsReader.END) {
                depth += type == XlsReader.BEGIN ? 1 : -1;
            } else if (depth == 1) {
                read(type);
            }
            if (OF_EXACT_LENGTH.contains(type) && depth == 1 && records.remaining() > Integer.BYTES) {
                throw new IndexOutOfBoundsException("A record is too long, and has swallowed those after it.");
            }
        }
    }

    private void read(int type) {
        switch (type) {
            case NUMBER, SHORT_NUMBER, SHORT_NUMBERS, FORMULA, TEXT, STYLED_TEXT, SHARED_TEXT, TRUTH_OR_ERROR -> {
                row = records.int16() + 1;
                column = records.int16();
                readCell(type, format());
            }
            case FORMULA_TEXT -> sheet.setText(row, column, records.text(records.int16()));
            case MERGED_CELLS -> readMerges();
            case ROW -> records.skip(ROW_LENGTH);
            default -> {}
        }
    }

    private void readCell(int type, CellFormat format) {
        switch (type) {
            case NUMBER -> sheet.setNumber(row, column, Double.longBitsToDouble(records.int64()), format);
            case SHORT_NUMBER, SHORT_NUMBERS -> {
                sheet.setNumber(row, column, shortNumber(records.int32()), format);
                while (records.remaining() >= Short.BYTES + Integer.BYTES) {
                    CellFormat next = format();
                    sheet.setNumber(row, ++column, shortNumber(records.int32()), next);
                }
            }
            case FORMULA -> setResult(records.int64(), format);
            case SHARED_TEXT -> sheet.setText(row, column, strings.get(records.int32()));
            case TRUTH_OR_ERROR -> {
                String truth = truth(records.int8());
                sheet.setText(row, column, records.int8() == 0 ? truth : ERROR);
            }
            default -> sheet.setText(row, column, records.text(records.int16()));
        }
    }

    /** A stored result is a number, unless its top bytes are full. Its first byte then says what it is. */
    private void setResult(long result, CellFormat format) {
        if (result >>> 48 != 0xFFFF) {
            sheet.setNumber(row, column, Double.longBitsToDouble(result), format);
        } else if ((byte) result == 1) {
            sheet.setText(row, column, truth((byte) (result >>> 16)));
        } else if ((byte) result == 2) {
            sheet.setText(row, column, ERROR);
        }
    }

    private void readMerges() {
        for (int count = records.int16(); count > 0; count--) {
            int firstRow = records.int16() + 1;
            int lastRow = records.int16() + 1;
            sheet.merge(firstRow, records.int16(), lastRow, records.int16());
        }
    }

    private CellFormat format() {
        int style = records.int16();
        return style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    /** Thirty bits of an integer or of a double's top, and a flag for each of "integer" and "in hundredths". */
    private static double shortNumber(int bits) {
        double value = (bits & 2) == 0 ? Double.longBitsToDouble((long) (bits & ~3) << 32) : bits >> 2;
        return (bits & 1) == 0 ? value : value / 100;
    }

    private static String truth(int value) {
        return value == 0 ? "FALSE" : "TRUE";
    }
}
