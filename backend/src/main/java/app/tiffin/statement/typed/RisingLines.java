package app.tiffin.statement.typed;

import app.tiffin.statement.FileLimits;

/** Numbers entries by their line, or by the next free number where a file has several on one line. */
public final class RisingLines {

    private int last;
    private int count;

    public int next(int line) {
        last = Math.max(last + 1, line);
        if (++count > FileLimits.LINES) {
            throw FileLimits.tooManyRows();
        }
        return last;
    }
}
