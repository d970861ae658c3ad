package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A date, a number or a phrase, and where it stands on its line.
 *
 * @param apart whether more than a space parts it from what stands before it
 * @param money whether the number is written as only money is; a plain one is money only under a heading that says so
 */
public record Token(
        String text,
        float left,
        float right,
        boolean apart,
        @Nullable PrintedDate date,
        @Nullable Numeral numeral,
        boolean money) {

    public static Token phrase(String text, float left, float right, boolean apart) {
        return new Token(text, left, right, apart, null, null, false);
    }

    /** Whether it is neither a date nor money. */
    public boolean isText() {
        return date == null && !money;
    }

    /** The width that the two share; below zero, the gap between them. */
    public float overlap(Token other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    /** Whether the two share their left edge, their right edge or their middle. */
    public boolean linesUpWith(Token other, float play) {
        return Math.abs(left - other.left) <= play
                || Math.abs(right - other.right) <= play
                || Math.abs(left + right - other.left - other.right) <= play;
    }

    Token movedLeft(float distance) {
        return new Token(text, left - distance, right - distance, apart, date, numeral, money);
    }
}
