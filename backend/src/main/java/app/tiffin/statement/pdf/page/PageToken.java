package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Numeral;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A date, a number or a phrase, and where it stands on its line.
 *
 * @param apart whether more than a space separates it from what stands before it
 * @param money whether the number is written as only money is; a plain one is money only under a heading that says so
 */
public record PageToken(
        String text,
        float left,
        float right,
        boolean apart,
        @Nullable PrintedDate date,
        @Nullable Numeral numeral,
        boolean money) {

    public static PageToken phrase(String text, float left, float right, boolean apart) {
        return new PageToken(text, left, right, apart, null, null, false);
    }

    public static String joined(List<PageToken> tokens) {
        return tokens.stream().map(PageToken::text).collect(Collectors.joining(" "));
    }

    /** The text of the tokens that are neither dates nor money. */
    public static String wordsOf(List<PageToken> tokens) {
        return joined(tokens.stream().filter(PageToken::isText).toList());
    }

    /** As a table's cell, which is a date or a number only if the token is. */
    public Cell cell() {
        return date != null
                ? Cell.of(text).withDate(date.written())
                : numeral != null ? Cell.of(text, numeral) : Cell.of(text).asText();
    }

    /** Whether it is neither a date nor money. */
    public boolean isText() {
        return date == null && !money;
    }

    /** A phrase that reaches over this token and the other. */
    public PageToken spanning(PageToken other, String joined) {
        return phrase(joined, Math.min(left, other.left), Math.max(right, other.right), true);
    }

    /** The width that the two share; below zero, the gap between them. */
    public float overlap(PageToken other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    /** Whether the two share their left edge, their right edge or their middle. */
    public boolean linesUpWith(PageToken other, float tolerance) {
        return Math.abs(left - other.left) <= tolerance
                || Math.abs(right - other.right) <= tolerance
                || Math.abs(left + right - other.left - other.right) <= tolerance;
    }

    public PageToken asDate(PrintedDate meant) {
        return new PageToken(text, left, right, apart, meant, null, false);
    }

    PageToken movedLeft(float distance) {
        return new PageToken(text, left - distance, right - distance, apart, date, numeral, money);
    }
}
