package app.tiffin.statement.resolve;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about an account apart from its rows. Each part is null where it says nothing.
 *
 * @param number the account's number or IBAN
 * @param currency a lower-case ISO code
 * @param opening the balance before the rows; a debt may have either sign if the closing balance is given too
 */
public record StatedFacts(
        @Nullable String number,
        @Nullable String currency,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable BigDecimal opening,
        @Nullable BigDecimal closing) {

    public static final StatedFacts NONE = new StatedFacts(null, null, null, null, null, null);

    public StatedFacts covering(@Nullable LocalDate firstDay, @Nullable LocalDate lastDay) {
        return new StatedFacts(number, currency, firstDay, lastDay, opening, closing);
    }

    /** The facts of two statements of one account, taken as one. They are in order unless their periods say otherwise. */
    public StatedFacts and(StatedFacts next) {
        boolean startsEarlier = from != null && next.from != null && next.from.isBefore(from);
        boolean endsEarlier = to != null && next.to != null && next.to.isBefore(to);
        StatedFacts first = startsEarlier ? next : this;
        StatedFacts last = endsEarlier ? this : next;
        return new StatedFacts(
                number != null ? number : next.number,
                currency != null ? currency : next.currency,
                first.from,
                last.to,
                first.opening,
                last.closing);
    }
}
