package app.tiffin.statement.csv;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.grid.Grid.Ending;
import app.tiffin.statement.grid.Line;
import java.util.regex.Pattern;

/**
 * Rewrites a bank's quoting as RFC 4180, line for line, and refuses fields and lines past the limits. A CSV parser
 * alone would stop at a stray quote or, worse, swallow the rows that follow it.
 */
final class Quotes {

    private static final int STRAY = -1;
    private static final int LONGEST_WITH_STRAYS = 2_000;

    private final String text;
    private final char delimiter;
    private final StringBuilder mended = new StringBuilder();
    private int copied;
    private int line = 1;
    private int nextQuote = -1;
    private int nextReturn = -1;
    private int nextFeed = -1;
    private boolean endsInsideQuotes;

    Quotes(String text, Delimiter delimiter) {
        this.text = text;
        this.delimiter = delimiter.character();
    }

    String mended() {
        int columns = 1;
        int at = 0;
        while (at < text.length()) {
            int next = columns == 1 ? afterPlainLine(at) : at;
            if (next > at) {
                line++;
                at = next;
                continue;
            }
            int end = endOfField(at);
            if (end - at > FileLimits.FIELD_LENGTH + (text.charAt(at) == '"' ? 2 : 0)) {
                throw FileLimits.fieldTooLong(line);
            }
            if (end < text.length() && text.charAt(end) == delimiter) {
                columns++;
            } else {
                columns = 1;
                line += startsLine(end + 1) ? 1 : 0;
            }
            // A delimiter at the end of the line adds no column.
            if (columns > FileLimits.COLUMNS && (columns > FileLimits.COLUMNS + 1 || !endsField(end + 1))) {
                throw FileLimits.tooManyColumns(line);
            }
            at = end + 1;
        }
        return copied == 0 ? text : mended.append(text, copied, text.length()).toString();
    }

    Ending ending() {
        if (endsInsideQuotes) {
            return Ending.INSIDE_QUOTES;
        }
        return text.isEmpty() || isBreak(text.charAt(text.length() - 1)) ? Ending.LINE_BREAK : Ending.NO_LINE_BREAK;
    }

    /** Most lines have no quote and are too short to pass a limit. Returns the start for any other. */
    private int afterPlainLine(int start) {
        nextQuote = nextQuote < start ? indexOrEnd('"', start) : nextQuote;
        nextReturn = nextReturn < start ? indexOrEnd('\r', start) : nextReturn;
        nextFeed = nextFeed < start ? indexOrEnd('\n', start) : nextFeed;
        boolean plain = nextFeed < nextQuote && nextReturn >= nextFeed - 1 && nextFeed - start < FileLimits.COLUMNS;
        return plain ? nextFeed + 1 : start;
    }

    private int indexOrEnd(char sign, int start) {
        int index = text.indexOf(sign, start);
        return index < 0 ? text.length() : index;
    }

    private int endOfField(int start) {
        int open = afterPadding(start);
        if (text.startsWith("=\"", open)) {
            open++;
        }
        if (open == text.length() || text.charAt(open) != '"') {
            return nextSeparator(start);
        }
        int close = closingQuote(open);
        if (close == STRAY) {
            int end = nextSeparator(start);
            replace(start, end, text.substring(start, end));
            return end;
        }
        int end = afterPadding(close + 1);
        if (open > start || end > close + 1 || text.indexOf('"', open + 1) < close) {
            replace(start, end, text.substring(open + 1, close).replace("\"\"", "\""));
        }
        for (int at = open + 1; at <= close; at++) {
            line += startsLine(at) ? 1 : 0;
        }
        return end;
    }

    private int closingQuote(int open) {
        boolean sawStray = false;
        boolean sawBreak = false;
        int at = open;
        while (++at < text.length()) {
            if (sawStray && at - open > LONGEST_WITH_STRAYS) {
                return STRAY;
            }
            if (isBreak(text.charAt(at))) {
                if (sawStray || startsTransaction(at + 1)) {
                    return STRAY;
                }
                sawBreak = true;
            } else if (isEscapedQuote(at, sawStray)) {
                at++;
            } else if (text.charAt(at) == '"') {
                if (endsField(afterPadding(at + 1))) {
                    return at;
                }
                if (sawBreak || text.charAt(at - 1) == delimiter) {
                    return STRAY;
                }
                sawStray = true;
            }
        }
        endsInsideQuotes |= !sawBreak && !sawStray;
        return STRAY;
    }

    /** In a field that does not escape its quotes, two at the end are a stray one and the closing one. */
    private boolean isEscapedQuote(int at, boolean sawStray) {
        return text.charAt(at) == '"'
                && text.startsWith("\"", at + 1)
                && !(sawStray && endsField(afterPadding(at + 2)));
    }

    /** A "line inside a cell" that is a whole transaction shows that the quote before it was never closed. */
    private boolean startsTransaction(int start) {
        int end = start;
        while (end < text.length() && end - start < FileLimits.FIELD_LENGTH && !isBreak(text.charAt(end))) {
            end++;
        }
        if (end == start) {
            return false;
        }
        String[] cells = text.substring(start, end).split(Pattern.quote(String.valueOf(delimiter)), FileLimits.COLUMNS);
        int beforeQuote = 0;
        while (beforeQuote < cells.length && cells[beforeQuote].indexOf('"') < 0) {
            beforeQuote++;
        }
        Line next = Line.of(line, cells);
        return cells.length > 2 && next.looksLikeTransaction() && next.firstDate() < beforeQuote;
    }

    private void replace(int start, int end, String content) {
        mended.append(text, copied, start)
                .append('"')
                .append(content.replace("\"", "\"\""))
                .append('"');
        copied = end;
    }

    private int afterPadding(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != delimiter && " \t\uFEFF".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private int nextSeparator(int start) {
        int at = start;
        while (!endsField(at)) {
            at++;
        }
        return at;
    }

    private boolean endsField(int at) {
        return at >= text.length() || text.charAt(at) == delimiter || isBreak(text.charAt(at));
    }

    private boolean startsLine(int at) {
        return at <= text.length() && isBreak(text.charAt(at - 1)) && !text.startsWith("\r\n", at - 1);
    }

    private static boolean isBreak(char sign) {
        return sign == '\n' || sign == '\r';
    }
}
