package app.tiffin.statement.csv;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.grid.Grid.Ending;
import app.tiffin.statement.grid.Line;
import java.util.regex.Pattern;

/**
 * Finds where a field's quotes open and close, as banks write them. A parser of RFC 4180 would stop at a stray quote
 * or, worse, swallow the rows that follow it.
 */
final class Quotes {

    static final int NONE = -1;

    private static final int LONGEST_WITH_STRAYS = 2_000;

    private final String text;
    private final char delimiter;
    private boolean endsInsideQuotes;

    Quotes(String text, Delimiter delimiter) {
        this.text = text;
        this.delimiter = delimiter.character();
    }

    Ending ending() {
        if (endsInsideQuotes) {
            return Ending.INSIDE_QUOTES;
        }
        return text.isEmpty() || isBreak(text.charAt(text.length() - 1)) ? Ending.LINE_BREAK : Ending.NO_LINE_BREAK;
    }

    /** It may follow padding, or the {@code =} that keeps a spreadsheet from converting the field. */
    int openingQuote(int start) {
        int open = afterPadding(start);
        if (open < text.length() && text.charAt(open) == '=' && text.startsWith("\"", open + 1)) {
            open++;
        }
        return open < text.length() && text.charAt(open) == '"' ? open : NONE;
    }

    /** None if the opening quote is a stray one, and so part of the text. */
    int closingQuote(int open) {
        boolean sawStray = false;
        boolean sawBreak = false;
        int at = open;
        while (++at < text.length()) {
            if (sawStray && at - open > LONGEST_WITH_STRAYS) {
                return NONE;
            }
            if (isBreak(text.charAt(at))) {
                if (sawStray || startsTransaction(at + 1)) {
                    return NONE;
                }
                sawBreak = true;
            } else if (isEscapedQuote(at, sawStray)) {
                at++;
            } else if (text.charAt(at) == '"') {
                if (endsField(afterPadding(at + 1))) {
                    return at;
                }
                if (sawBreak || text.charAt(at - 1) == delimiter) {
                    return NONE;
                }
                sawStray = true;
            }
        }
        endsInsideQuotes |= !sawBreak && !sawStray;
        return NONE;
    }

    /** In a field that does not escape its quotes, two at the end are a stray one and the closing one. */
    private boolean isEscapedQuote(int at, boolean sawStray) {
        return text.charAt(at) == '"'
                && text.startsWith("\"", at + 1)
                && !(sawStray && endsField(afterPadding(at + 2)));
    }

    /** If the next line inside the quotes is a whole transaction, the opening quote was never closed. */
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
        Line next = Line.of(1, cells);
        return cells.length > 2 && next.looksLikeTransaction() && next.firstDate() < beforeQuote;
    }

    int afterPadding(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != delimiter && isPadding(text.charAt(at))) {
            at++;
        }
        return at;
    }

    int nextSeparator(int start) {
        int at = start;
        while (!endsField(at)) {
            at++;
        }
        return at;
    }

    private boolean endsField(int at) {
        if (at >= text.length()) {
            return true;
        }
        char character = text.charAt(at);
        return character == delimiter || isBreak(character);
    }

    static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isPadding(char character) {
        return character == ' ' || character == '\t' || character == 0xFEFF;
    }
}
