package app.tiffin.accounts;

import static java.util.Comparator.comparing;

import app.tiffin.match.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The days that one account's statements cover.
 *
 * @param periods the oldest first, with a gap between each two
 * @param newest the statement that reaches furthest
 */
public record Coverage(List<Span> periods, List<Gap> gaps, AccountStatement newest) {

    /** Of two statements that end on the same day, prefers the one with a balance, and then the later import. */
    private static final Comparator<AccountStatement> BY_REACH = comparing(
                    (AccountStatement statement) -> statement.facts().lastDay())
            .thenComparing(statement -> statement.facts().closingBalance() != null);

    /** Empty if none of the statements has a row. */
    public static Optional<Coverage> of(List<AccountStatement> statements) {
        List<AccountStatement> oldestFirst = statements.stream()
                .filter(statement -> statement.facts().hasRows())
                .sorted(comparing((AccountStatement statement) ->
                                statement.facts().firstDay())
                        .thenComparing(statement -> statement.facts().openingBalance() == null))
                .toList();
        if (oldestFirst.isEmpty()) {
            return Optional.empty();
        }
        List<Span> periods = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        AccountStatement furthest = oldestFirst.get(0);
        LocalDate start = furthest.facts().firstDay();
        for (AccountStatement next : oldestFirst) {
            Optional<Gap> gap = Gap.between(furthest.facts(), next.facts());
            if (gap.isPresent()) {
                gaps.add(gap.get());
                periods.add(new Span(start, gap.get().from()));
                start = gap.get().to();
            }
            furthest = BY_REACH.compare(next, furthest) >= 0 ? next : furthest;
        }
        periods.add(new Span(start, furthest.facts().lastDay()));
        return Optional.of(new Coverage(periods, gaps, furthest));
    }

    /** The coverage of the statements that begin before the given one. */
    public static Optional<Coverage> before(StatementFacts statement, List<AccountStatement> others) {
        return of(others.stream()
                .filter(other -> other.facts().firstDay().isBefore(statement.firstDay()))
                .toList());
    }

    public LocalDate through() {
        return newest.facts().lastDay();
    }

    public Optional<Gap> gapUntil(StatementFacts later) {
        return Gap.between(newest.facts(), later);
    }
}
