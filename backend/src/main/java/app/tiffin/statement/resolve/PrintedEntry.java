package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Keyword;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What may be a transaction, as its file prints it. A cell is empty where the file has nothing.
 *
 * @param date empty only for a charge that falls on the last day of its period
 * @param fee one that may have come on top of the amount
 * @param balance the running one after it
 * @param currency with none, its part's applies
 * @param unbooked what its words propose, if that is that it is no transaction
 */
public record PrintedEntry(
        int line,
        Cell date,
        Cell postedDate,
        PrintedAmount amount,
        Cell fee,
        Cell balance,
        @Nullable String currency,
        Texts texts,
        @Nullable Unbooked unbooked) {

    /** An entry's texts. A table works them out only when they are asked for. */
    public interface Texts {

        /** The text that leads the entry, before its direction is known. */
        String description();

        Wording wording(boolean moneyOut);

        /** Those that may hint at its direction. */
        default List<String> hints() {
            return List.of(description());
        }

        /** Its status and its type, where the file has them. */
        default String kind() {
            return "";
        }

        /** The shares of its amount that it sets apart, beside a fee that may have come on top. */
        default List<PrintedPart> parts() {
            return List.of();
        }

        /** Whether another account paid for it, so that this one's balance stays. */
        default boolean isFundedElsewhere() {
            return false;
        }

        /** All of the entry, for a problem or a skipped line. */
        default String line(PrintedEntry entry) {
            return entry.date + "," + description() + "," + entry.amount.figure();
        }
    }

    public PrintedEntry(
            int line,
            Cell date,
            Cell posted,
            PrintedAmount amount,
            @Nullable String currency,
            Wording texts,
            @Nullable Unbooked unbooked) {
        this(line, date, posted, amount, Cell.EMPTY, Cell.EMPTY, currency, texts, unbooked);
    }

    public PrintedEntry with(PrintedAmount otherAmount, Cell otherBalance) {
        return new PrintedEntry(line, date, postedDate, otherAmount, fee, otherBalance, currency, texts, unbooked);
    }

    public String description() {
        return texts.description();
    }

    public boolean mentions(Keyword keyword) {
        return texts.hints().stream().anyMatch(keyword::isIn);
    }

    public String text() {
        return texts.line(this);
    }
}
