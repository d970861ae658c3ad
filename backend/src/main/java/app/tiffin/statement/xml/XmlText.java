package app.tiffin.statement.xml;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/**
 * A document's text, less what banks write though XML forbids it: blanks before the declaration, and control
 * characters. It also ends a token that would fill the memory, since the parser holds each one whole.
 */
final class XmlText extends FilterReader {

    private static final int LONGEST_TOKEN = 4 * 1024 * 1024;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private boolean begun;
    private int tokenLength;

    XmlText(Reader text) {
        super(text);
    }

    void startToken() {
        tokenLength = 0;
    }

    boolean isPastLimit() {
        return tokenLength > LONGEST_TOKEN;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!begun) {
            return readFirst(buffer, offset);
        }
        int count = in.read(buffer, offset, length);
        for (int at = offset; at < offset + count; at++) {
            if (buffer[at] < ' ' && buffer[at] != '\n' && buffer[at] != '\r') {
                buffer[at] = ' ';
            }
        }
        tokenLength += count;
        if (isPastLimit()) {
            throw new IOException("A token is too long.");
        }
        return count;
    }

    private int readFirst(char[] buffer, int offset) throws IOException {
        begun = true;
        for (int letter = in.read(); letter >= 0; letter = in.read()) {
            if (letter > ' ' && letter != BYTE_ORDER_MARK) {
                buffer[offset] = (char) letter;
                return 1;
            }
        }
        return -1;
    }
}
