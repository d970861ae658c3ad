package app.tiffin.accounts;

import static java.util.Comparator.comparing;
import static java.util.Comparator.reverseOrder;
import static java.util.Objects.requireNonNull;

import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The bank's own sums, as a second witness: between any two of its balances, the ledger's rows must add up. */
final class Arithmetic {

    /** The days between two statements' balances, and the sum that no row accounts for. */
    record Bridge(Span days, BigDecimal missing) {}

    final List<Bridge> bridges = new ArrayList<>();
    final List<Difference> unproved = new ArrayList<>();

    private final Function<Span, List<Purchase>> purchasesAround;

    /** {@code purchasesAround} is asked only where the statements' balances do not settle the matter alone */
    Arithmetic(List<AccountStatement> statements, Function<Span, List<Purchase>> purchasesAround) {
        this.purchasesAround = purchasesAround;
        List<AccountStatement> withBalances = statements.stream()
                .filter(each ->
                        each.facts().openingBalance() != null && each.facts().closingBalance() != null)
                .sorted(comparing((AccountStatement each) -> each.facts().lastDay())
                        .thenComparing(each -> each.facts().firstDay(), reverseOrder()))
                .toList();
        List<AccountStatement> earlier = new ArrayList<>();
        for (AccountStatement statement : withBalances) {
            if (statement.facts().proved() || (addsUp(statement) && statement.balanceKnown())) {
                previousOf(statement, earlier).ifPresent(previous -> join(previous, statement));
                earlier.add(statement);
            }
        }
    }

    /** Another statement may supply the rows that this one lacks. */
    private boolean addsUp(AccountStatement statement) {
        StatementFacts facts = statement.facts();
        List<Purchase> around = purchasesAround.apply(facts.period());
        BigDecimal unexplained = around.stream()
                .map(each -> each.movementIn(statement.importId()))
                .reduce(requireNonNull(facts.closingBalance()).subtract(facts.openingBalance()), BigDecimal::subtract);
        BigDecimal supplied = Purchase.movement(around.stream()
                .filter(each -> !each.isIn(statement) && facts.period().covers(each.day())));
        if (unexplained.signum() != 0 && unexplained.compareTo(supplied) != 0) {
            unproved.add(Difference.unproved(statement, unexplained.subtract(supplied), null));
        }
        return unexplained.signum() == 0;
    }

    private static Optional<AccountStatement> previousOf(AccountStatement statement, List<AccountStatement> earlier) {
        for (int at = earlier.size() - 1; at >= 0; at--) {
            if (statement.facts().movedSince(earlier.get(at).facts()).isPresent()) {
                return Optional.of(earlier.get(at));
            }
        }
        return Optional.empty();
    }

    private void join(AccountStatement earlier, AccountStatement later) {
        LocalDate end = earlier.facts().lastDay();
        LocalDate start = later.facts().firstDay();
        BigDecimal moved = later.facts().movedSince(earlier.facts()).orElseThrow();
        if (moved.signum() == 0
                && requireNonNull(earlier.facts().closingBalance()).signum() == 0) {
            // A card that is paid in full is back at zero after any number of months.
            return;
        }
        if (start.isAfter(end)) {
            // A file that goes by the day of the purchase has some of the stretch's rows before it.
            Span between = new Span(end.minusDays(DuplicateMatcher.LONGEST_DELAY), start);
            BigDecimal filled = moved.signum() == 0
                    ? BigDecimal.ZERO
                    : Purchase.movement(purchasesAround.apply(between).stream()
                            .filter(each -> between.covers(each.day()) && !each.isIn(earlier) && !each.isIn(later))
                            .filter(each -> !earlier.facts().period().covers(each.day())
                                    || each.first().bank().postedDate() == null)
                            .filter(each -> !each.day().isBefore(earlier.facts().firstDay())));
            bridges.add(new Bridge(new Span(end, start), moved.subtract(filled)));
        } else if (moved.signum() != 0) {
            joinOverlapping(earlier, later);
        }
    }

    /** What the later one adds after the earlier one's end must lead from the one closing balance to the other. */
    private void joinOverlapping(AccountStatement earlier, AccountStatement later) {
        Span since = new Span(
                earlier.facts().lastDay().minusDays(DuplicateMatcher.LONGEST_DELAY),
                later.facts().lastDay());
        List<Purchase> around = purchasesAround.apply(since).stream()
                .filter(each -> since.covers(each.day()))
                .toList();
        BigDecimal unexplained = around.stream()
                .filter(each -> each.isIn(later)
                        && (each.isIn(earlier)
                                || !each.day().isBefore(earlier.facts().firstDay())))
                .map(each -> each.movementIn(later.importId()).subtract(each.movementIn(earlier.importId())))
                .reduce(
                        requireNonNull(later.facts().closingBalance())
                                .subtract(earlier.facts().closingBalance()),
                        BigDecimal::subtract);
        if (unexplained.signum() != 0 && around.stream().noneMatch(each -> each.has(BookedRow.RowFate.HELD))) {
            unproved.add(Difference.unproved(later, unexplained, null));
        }
    }
}
