package app.tiffin.statement.encoding;

import app.tiffin.statement.Answers;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.StatementBuilder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's bytes, and its text. The encoding is worked out once, and only if the text is asked for. */
public final class FileContent {

    /** More than a bank leaves in a field. */
    private static final int ZEROS = 8;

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

    private Decision<Charset> encoding() {
        if (encoding == null) {
            encoding = Encodings.detect(bytes, firstBytes());
        }
        return encoding;
    }

    /** The whole text, less a byte order mark. Its encoding becomes part of the layout, or a question. */
    public String text(StatementBuilder statement) {
        statement.layoutAnswer(Answers.ENCODING, statement.take(encoding()).name());
        String text = decode(bytes.length);
        int hole = text.indexOf("\0".repeat(ZEROS));
        if (hole >= 0) {
            long line = (text.substring(0, hole) + ".").lines().count();
            throw new UnreadableStatementException("The file is damaged: from line " + line
                    + " on, a stretch of it is zeros. Copy or download it again.");
        }
        // A copy may make room for the file before it fills it. Markup shows its own end.
        if (Arrays.equals(bytes, Math.max(0, bytes.length - ZEROS), bytes.length, new byte[ZEROS], 0, ZEROS)
                && !text.stripTrailing().endsWith(">")) {
            statement.endsUnfilled();
        }
        if (text.indexOf(LOST_LETTER) >= 0) {
            statement.warn("Some letters in the file are damaged, and show as \uFFFD.");
        }
        return text;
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
