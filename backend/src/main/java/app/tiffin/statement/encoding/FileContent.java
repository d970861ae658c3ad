package app.tiffin.statement.encoding;

import app.tiffin.statement.decision.Decision;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A file's bytes, and its text. The encoding is worked out once, and only if the text is asked for. */
public final class FileContent {

    static final char LOST_LETTER = 0xFFFD;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final int HEAD_BYTES = 4096;
    private static final int MOST_BYTES_PER_LETTER = 4;

    private final byte[] bytes;
    private @Nullable Decision<Charset> encoding;

    /** The encoding is the user's answer, if there is one. */
    public FileContent(byte[] bytes, @Nullable Charset encoding) {
        this.bytes = bytes;
        this.encoding = encoding == null ? null : Decision.settled(encoding);
    }

    /** The first bytes, each as one character, to recognise a binary format by. */
    public String firstBytes() {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    /** The start of the text, to recognise a textual format by. */
    public String firstText() {
        int length = Math.min(bytes.length, HEAD_BYTES * MOST_BYTES_PER_LETTER);
        String text = decode(length);
        return text.substring(0, Math.min(text.length(), HEAD_BYTES));
    }

    public Decision<Charset> encoding() {
        if (encoding == null) {
            encoding = Encodings.detect(bytes, firstBytes());
        }
        return encoding;
    }

    /** The whole text, less a byte order mark. It is decoded anew each time, so that it need not be kept. */
    public String text() {
        return decode(bytes.length);
    }

    /** Whether decoding met bytes that the encoding has no letter for. */
    public static boolean lostLetters(String text) {
        return text.indexOf(LOST_LETTER) >= 0;
    }

    private String decode(int length) {
        String text = new String(bytes, 0, length, encoding().value());
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(start, end);
    }
}
