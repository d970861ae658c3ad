package app.tiffin.accounts;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.budget.Balance;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's balance at the end of each month that its statements cover without a gap, out from a balance that is known. */
public final class MonthEnds {

    /** A balance that the user set this near to the covered days has no unseen row between. */
    private static final int DAYS_TO_OWN_BALANCE = 3;

    private record Anchor(
            LocalDate day, BigDecimal amount, @Nullable AccountStatement statement) {}

    private final NavigableMap<LocalDate, List<Purchase>> byDay;
    private final String currency;

    private MonthEnds(List<BookedRow> rows, String currency) {
        this.byDay =
                Purchase.bookedOf(rows, currency).stream().collect(groupingBy(Purchase::day, TreeMap::new, toList()));
        this.currency = currency;
    }

    /**
     * Only those that are known.
     *
     * @param own the account's own balance, if it is one to start from
     */
    public static SortedMap<YearMonth, BigDecimal> of(
            Coverage coverage,
            List<AccountStatement> stated,
            @Nullable Balance own,
            List<BookedRow> rows,
            String currency) {
        MonthEnds ends = new MonthEnds(rows, currency);
        SortedMap<YearMonth, BigDecimal> known = new TreeMap<>();
        for (Span period : coverage.periods()) {
            List<Anchor> anchors = anchorsIn(period, stated, own);
            for (YearMonth month = YearMonth.from(period.from());
                    period.covers(month.atEndOfMonth());
                    month = month.plusMonths(1)) {
                LocalDate day = month.atEndOfMonth();
                Optional<BigDecimal> balance = anchors.stream()
                        .min(comparing((Anchor anchor) -> anchor.day().isBefore(day))
                                .thenComparingLong(
                                        anchor -> Math.abs(anchor.day().toEpochDay() - day.toEpochDay())))
                        .flatMap(anchor -> ends.on(day, anchor, coverage));
                if (balance.isPresent()) {
                    known.put(month, balance.get());
                }
            }
        }
        return known;
    }

    private static List<Anchor> anchorsIn(Span period, List<AccountStatement> stated, @Nullable Balance own) {
        Span near = period.widenedBy(DAYS_TO_OWN_BALANCE);
        List<Anchor> banks = stated.stream()
                .filter(each -> near.covers(each.facts().lastDay()))
                .map(each -> new Anchor(
                        each.facts().lastDay(), requireNonNull(each.facts().closingBalance()), each))
                .toList();
        return !banks.isEmpty() || own == null
                ? banks
                : own.day().filter(near::covers).map(day -> new Anchor(day, own.amount(), null)).stream()
                        .toList();
    }

    /** A statement's own rows lead back from its balance exactly. Other rows must be beyond doubt. */
    private Optional<BigDecimal> on(LocalDate day, Anchor anchor, Coverage coverage) {
        Span between = Span.ofDays(Stream.of(day, anchor.day()));
        AccountStatement own = anchor.statement();
        if (own != null && own.facts().proved() && own.facts().period().covers(day)) {
            return Optional.of(
                    byDay
                            .subMap(day, false, anchor.day().plusDays(DuplicateMatcher.LONGEST_DELAY), true)
                            .values()
                            .stream()
                            .flatMap(List::stream)
                            .flatMap(each -> each.rows().stream())
                            .filter(row -> row.importId().equals(own.importId())
                                    && row.day().isAfter(day))
                            .map(BookedRow::movement)
                            .reduce(anchor.amount(), BigDecimal::subtract));
        }
        List<Purchase> moved = byDay.subMap(between.from(), false, between.to(), true).values().stream()
                .flatMap(List::stream)
                .toList();
        boolean doubtful =
                coverage.unproved().stream().anyMatch(each -> !each.date().isBefore(between.from()))
                        || moved.stream()
                                .anyMatch(each -> each.has(BookedRow.RowFate.HELD)
                                        || !currency.equals(requireNonNullElse(
                                                each.first().bank().currency(), currency)));
        BigDecimal sum = Purchase.movement(moved.stream());
        return doubtful
                ? Optional.empty()
                : Optional.of(
                        day.isAfter(anchor.day())
                                ? anchor.amount().add(sum)
                                : anchor.amount().subtract(sum));
    }
}
