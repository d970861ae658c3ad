package app.tiffin.cli.importing;

import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.RowView;
import java.util.Locale;
import java.util.Objects;

/** A row in words. */
final class RowText {

    private static final int PAYEE_COLUMNS = 26;

    private RowText() {}

    static String inTable(RowView row) {
        CategoryGuess category = row.category();
        String payee = cut(row.payee());
        return String.format(
                Locale.ROOT,
                "%s %10s  %s%s  %s%s",
                row.date(),
                row.amount(),
                payee,
                " ".repeat(PAYEE_COLUMNS - payee.codePointCount(0, payee.length())),
                category == null ? "-" : category.name(),
                row.recurring() == null ? "" : " (recurring)");
    }

    /** Which row it is, and why it is not sent. */
    static String withReason(RowView row) {
        String which = row.date() == null ? "" : " (" + row.date() + ", " + row.amount() + ", " + row.payee() + ")";
        RowView.Lookalike match = row.lookalike();
        String reason = match == null || row.status() != RowStatus.POSSIBLE_DUPLICATE
                ? Objects.requireNonNullElse(row.message(), "It was left out.")
                : "It may be the budget's \"" + match.payee() + "\" of " + match.date()
                        + (match.amount().equals(row.amount()) ? "." : ", for " + match.amount() + ".");
        return "Line " + row.line() + which + ": " + reason;
    }

    private static String cut(String payee) {
        return payee.codePointCount(0, payee.length()) <= PAYEE_COLUMNS
                ? payee
                : payee.substring(0, payee.offsetByCodePoints(0, PAYEE_COLUMNS - 3))
                                .stripTrailing() + "...";
    }
}
