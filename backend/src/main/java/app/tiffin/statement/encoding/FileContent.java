package app.tiffin.statement.encoding;

import app.tiffin.statement.decision.Decision;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file's bytes, and its text. The encoding is worked out once, and only if the text is asked for. */
public final class FileContent {

    private static final int HEAD_BYTES = 4096;
    private static final int MOST_BYTES_PER_LETTER = 4;

    private final byte[] bytes;
    private @Nullable Decision<Charset> encoding;

    /** The encoding is the user's answer, if there is one. */
    public FileContent(byte[] bytes, @Nullable Charset encoding) {
        this.bytes = bytes;
        this.encoding = encoding == null ? null : Decision.settled(encoding);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The first bytes, each as one character, to recognise a binary format by. */
    public String firstBytes() {
        return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }

    /** The start of the text, to recognise a textual format by. */
    public String firstText() {
        int length = Math.min(bytes.length, HEAD_BYTES * MOST_BYTES_PER_LETTER);
        String text = Encodings.decode(Arrays.copyOf(bytes, length), encoding().value());
        return text.substring(0, Math.min(text.length(), HEAD_BYTES));
    }

    public Decision<Charset> encoding() {
        if (encoding == null) {
            encoding = Encodings.detect(bytes);
        }
        return encoding;
    }

    /** The whole text, less a byte order mark. It is decoded anew each time, so that it need not be kept. */
    public String text() {
        return Encodings.decode(bytes, encoding().value());
    }
}
