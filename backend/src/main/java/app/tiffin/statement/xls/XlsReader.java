package app.tiffin.statement.xls;

import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.sheet.CellFormat;
import app.tiffin.statement.sheet.Workbook;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a binary workbook of Excel 5 to 2003: first what all sheets share, then each visible sheet. */
public final class XlsReader {

    static final int BEGIN = 0x809;
    static final int END = 0x0A;
    private static final int DATE_SYSTEM = 0x22;
    private static final int PASSWORD = 0x2F;
    private static final int CODE_PAGE = 0x42;
    private static final int SHEET = 0x85;
    private static final int STYLE = 0xE0;
    private static final int SHARED_STRINGS = 0xFC;
    private static final int NUMBER_FORMAT = 0x41E;

    private static final int EXCEL_97 = 0x600;
    private static final int LONE_SHEET = 0x10;
    private static final int VISIBLE_WORKSHEET = 0;

    private final BiffRecords records;
    private final Workbook workbook = new Workbook();
    private final NavigableMap<Integer, String> sheetsByOffset = new TreeMap<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<Integer, String> formatCodes = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();

    private XlsReader(ByteBuffer stream) {
        records = new BiffRecords(stream);
    }

    /** Reads a compound file, or the bare records that simple exporters write. */
    public static Workbook read(byte[] file) {
        try {
            ByteBuffer bare = CompoundFile.littleEndian(file);
            return new XlsReader(bare.getShort(0) == BEGIN ? bare : workbookStream(new CompoundFile(file))).read();
        } catch (IndexOutOfBoundsException outside) {
            throw new UnreadableStatementException("The spreadsheet is damaged or cut off. Download it again.");
        }
    }

    private static ByteBuffer workbookStream(CompoundFile file) {
        if (file.stream("EncryptionInfo") != null) {
            throw Workbook.hasPassword();
        }
        return Stream.of("Workbook", "Book")
                .map(file::stream)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(
                        () -> new UnreadableStatementException(
                                "The file is an Office document with no spreadsheet in it. Download the transactions instead."));
    }

    private Workbook read() {
        records.next();
        if (records.int16() != EXCEL_97) {
            records.useCodePage(codePage(1252));
        }
        if (records.int16() == LONE_SHEET) {
            sheetsByOffset.put(0, "");
        } else {
            readShared();
        }
        int readUpTo = 0;
        for (Map.Entry<Integer, String> sheet : sheetsByOffset.entrySet()) {
            // Sheets that overlap are damaged.
            Objects.checkIndex(readUpTo, sheet.getKey() + 1);
            records.seek(sheet.getKey());
            new XlsSheet(records, workbook.addSheet(sheet.getValue()), strings, styles).read();
            readUpTo = records.offset();
        }
        return workbook;
    }

    private void readShared() {
        for (int type = records.next(); type != END; type = records.next()) {
            switch (type) {
                case PASSWORD -> throw Workbook.hasPassword();
                case DATE_SYSTEM -> {
                    if (records.int16() == 1) {
                        workbook.countDaysFrom1904();
                    }
                }
                case CODE_PAGE -> {
                    if (!records.isUnicode()) {
                        records.useCodePage(codePage(records.int16()));
                    }
                }
                case NUMBER_FORMAT ->
                    formatCodes.put(
                            records.int16(), records.text(records.isUnicode() ? records.int16() : records.int8()));
                case STYLE -> {
                    records.skip(Short.BYTES);
                    int id = records.int16();
                    styles.add(CellFormat.of(id, formatCodes.get(id)));
                }
                case SHEET -> readSheetName();
                case SHARED_STRINGS -> readStrings();
                default -> {}
            }
        }
    }

    private void readSheetName() {
        int offset = records.int32();
        if (records.int16() == VISIBLE_WORKSHEET) {
            sheetsByOffset.put(offset, records.text(records.int8()));
        }
    }

    /** Some writers state more strings than they write. */
    private void readStrings() {
        records.skip(Integer.BYTES);
        for (int count = records.int32(); count > 0 && records.hasMore(); count--) {
            String text = records.text(records.int16());
            workbook.grow(text.length() + (long) Integer.BYTES);
            strings.add(text);
        }
    }

    private static Charset codePage(int number) {
        return Charset.forName(Stream.of("windows-" + number, "cp" + number)
                .filter(Charset::isSupported)
                .findFirst()
                .orElse("windows-1252"));
    }
}
