package app.tiffin.statement.xls;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the records of an XLS workbook. A long record goes on in those that follow it, and is read as one.
 * Reading past a record's end throws {@link IndexOutOfBoundsException}.
 */
final class BiffRecords {

    private static final int CONTINUE = 0x3C;
    private static final int WIDE_LETTERS = 1;
    private static final int HAS_PRONUNCIATION = 4;
    private static final int HAS_STYLED_RUNS = 8;

    private final ByteBuffer stream;
    private int at;
    private int end;

    /** Null since Excel 97, whose text is Unicode. */
    private @Nullable Charset codePage;

    BiffRecords(ByteBuffer stream) {
        this.stream = stream;
    }

    /** Makes the record at this offset the next one. */
    void seek(int offset) {
        end = offset;
    }

    int offset() {
        return end;
    }

    /** Moves to the next record, and gives its type. */
    int next() {
        int type = Short.toUnsignedInt(stream.getShort(end));
        at = end + 2 * Short.BYTES;
        end = at + Short.toUnsignedInt(stream.getShort(end + Short.BYTES));
        return type;
    }

    int remaining() {
        return end - at;
    }

    int int8() {
        if (at == end) {
            continueRecord();
        }
        return Byte.toUnsignedInt(stream.get(at++));
    }

    int int16() {
        return int8() | int8() << 8;
    }

    int int32() {
        return int16() | int16() << 16;
    }

    long int64() {
        return Integer.toUnsignedLong(int32()) | (long) int32() << 32;
    }

    void skip(long bytes) {
        for (long skipped = 0; skipped < bytes; skipped++) {
            int8();
        }
    }

    /** Whether the record has more to read, here or in a continuation. */
    boolean hasMore() {
        return at < end || stream.getShort(end) == CONTINUE;
    }

    void useCodePage(Charset charset) {
        codePage = charset;
    }

    boolean isUnicode() {
        return codePage == null;
    }

    /** A text of so many letters. Each continuation says anew whether a letter takes one byte or two. */
    String text(int length) {
        if (codePage != null) {
            byte[] bytes = new byte[length];
            for (int index = 0; index < length; index++) {
                bytes[index] = (byte) int8();
            }
            return new String(bytes, codePage);
        }
        int flags = length == 0 && !hasMore() ? 0 : int8();
        int styleBytes = (flags & HAS_STYLED_RUNS) == 0 ? 0 : int16() * Integer.BYTES;
        int pronunciationBytes = (flags & HAS_PRONUNCIATION) == 0 ? 0 : int32();
        char[] letters = new char[length];
        for (int index = 0; index < length; index++) {
            flags = at == end ? int8() : flags;
            letters[index] = (char) ((flags & WIDE_LETTERS) == 0 ? int8() : int16());
        }
        skip((long) styleBytes + pronunciationBytes);
        return new String(letters);
    }

    private void continueRecord() {
        if (next() != CONTINUE || at == end) {
            throw new IndexOutOfBoundsException("A record ends early.");
        }
    }
}
