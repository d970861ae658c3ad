package app.tiffin.statement.html;

import app.tiffin.statement.UnreadableStatementException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;

/** A page's text. It ends a page that would fill the memory with tags between one row and the next. */
final class PageText extends FilterReader {

    private static final int MOST_TAGS_HELD = 100_000;

    private int tagsHeld;

    PageText(String page) {
        super(new StringReader(page));
    }

    /** Says that the elements read so far have been dropped. */
    void release() {
        tagsHeld = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        for (int at = offset; at < offset + count; at++) {
            tagsHeld += buffer[at] == '<' ? 1 : 0;
        }
        if (tagsHeld > MOST_TAGS_HELD) {
            throw new UnreadableStatementException(
                    "The file is an HTML page with more than 100,000 tags in or between two rows. Download it as CSV.");
        }
        return count;
    }
}
