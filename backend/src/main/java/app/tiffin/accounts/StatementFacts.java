package app.tiffin.accounts;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Balance;
import app.tiffin.match.AccountNumbers;
import app.tiffin.match.Span;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import io.micronaut.data.annotation.Embeddable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one account as a whole. Money owed is negative.
 *
 * @param proved whether the file's own balances add up with its rows; if not, one may have been worked out from the other
 * @param usualPause the days that pass between two rows at the most, rare long pauses aside; 0 if unknown
 * @param laterDay with {@code laterAmount}: the balance on the day of the download, where that is after the period
 */
@Embeddable
public record StatementFacts(
        @Nullable String number,
        @Nullable String currency,
        LocalDate firstDay,
        LocalDate lastDay,
        boolean periodStated,
        @Nullable BigDecimal openingBalance,
        @Nullable BigDecimal closingBalance,
        boolean proved,
        int usualPause,
        int rowsIn,
        int rowsOut,
        @Nullable LocalDate laterDay,
        @Nullable BigDecimal laterAmount) {

    private static final double SHARE_OF_USUAL_PAUSES = 0.95;

    /** Of the section's rows from a day on, or of all. */
    public static StatementFacts of(Section section, List<Row> all, @Nullable LocalDate from) {
        List<Row> rows = from == null
                ? all
                : all.stream().filter(row -> !row.date().isBefore(from)).toList();
        BigDecimal closing = section.closingBalance();
        BigDecimal opening = section.openingBalance();
        if (closing != null && (opening == null || rows.size() < all.size())) {
            opening = rows.stream()
                    .map(row -> row.amount().subtract(row.offBalance()))
                    .reduce(closing, BigDecimal::subtract);
        }
        boolean cut = from != null && from.isAfter(section.from()) && !from.isAfter(section.to());
        int rowsIn =
                (int) rows.stream().filter(row -> row.amount().signum() > 0).count();
        return new StatementFacts(
                section.number(),
                section.currency(),
                cut ? requireNonNull(from) : section.from(),
                section.to(),
                section.periodStated() && (from == null || !from.isAfter(section.to())),
                opening,
                closing,
                section.proved(),
                usualPause(rows),
                rowsIn,
                rows.size() - rowsIn,
                null,
                null);
    }

    public static StatementFacts ofFix(@Nullable String number, Span days, @Nullable BigDecimal balance) {
        return new StatementFacts(
                number, null, days.from(), days.to(), false, null, balance, false, 0, 0, 0, null, null);
    }

    public StatementFacts with(ClosingBalance later) {
        return new StatementFacts(
                number,
                currency,
                firstDay,
                lastDay,
                periodStated,
                openingBalance,
                closingBalance,
                proved,
                usualPause,
                rowsIn,
                rowsOut,
                later.date(),
                later.amount());
    }

    public Optional<Balance> laterBalance() {
        return laterDay == null || laterAmount == null
                ? Optional.empty()
                : Optional.of(Balance.on(laterDay, laterAmount));
    }

    private static int usualPause(List<Row> rows) {
        long[] days = rows.stream()
                .mapToLong(row -> row.date().toEpochDay())
                .sorted()
                .distinct()
                .toArray();
        long[] pauses = IntStream.range(1, days.length)
                .mapToLong(at -> days[at] - days[at - 1])
                .sorted()
                .toArray();
        return pauses.length == 0 ? 0 : (int) pauses[(int) Math.ceil(pauses.length * SHARE_OF_USUAL_PAUSES) - 1];
    }

    public Span period() {
        return new Span(firstDay, lastDay);
    }

    /** The money that moved between the other's end and this one's start, where both have the balances to tell. */
    Optional<BigDecimal> movedSince(StatementFacts earlier) {
        boolean oneCurrency = currency == null || earlier.currency == null || currency.equals(earlier.currency);
        boolean oneAccount = number == null || earlier.number == null || AccountNumbers.areSame(number, earlier.number);
        return openingBalance != null && earlier.closingBalance != null && oneCurrency && oneAccount
                ? Optional.of(openingBalance.subtract(earlier.closingBalance))
                : Optional.empty();
    }

    /** Whether the two are of different accounts, and of the same time. */
    boolean isBesideAnother(StatementFacts other) {
        // A card that was given a new number may show the old one's days again, from the same balance.
        boolean oneStart = openingBalance != null
                && other.openingBalance != null
                && openingBalance.signum() != 0
                && openingBalance.compareTo(other.openingBalance) == 0;
        return !oneStart
                && number != null
                && other.number != null
                && period().widenedBy(-1).overlaps(other.period())
                && !number.equals(other.number)
                && !AccountNumbers.areSame(number, other.number);
    }

    boolean hasRows() {
        return rowsIn + rowsOut > 0;
    }
}
