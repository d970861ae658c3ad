package app.tiffin.accounts;

import static java.util.Comparator.comparing;

import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.text.Amounts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The days that one account's statements cover, and whether their balances add up. It follows from the ledger alone.
 *
 * @param periods the oldest first, with a gap between each two
 * @param shown the days of the statements, and those between two whose balances meet. The periods also bridge short pauses.
 * @param newest the statement that reaches furthest
 */
public record Coverage(
        List<Span> periods, List<Span> shown, List<Gap> gaps, List<Difference> unproved, AccountStatement newest) {

    /** A person may type a purchase a day or two late. A sync may date it by its posting. */
    private static final int DAYS_TYPED_LATE = 2;

    /**
     * Empty if none of the statements covers a day.
     *
     * @param rowsAround gives their rows on and near some days
     */
    public static Optional<Coverage> of(
            List<AccountStatement> statements, String currency, Function<Span, List<BookedRow>> rowsAround) {
        List<AccountStatement> oldestFirst = statements.stream()
                .filter(AccountStatement::covers)
                .sorted(comparing(each -> each.facts().firstDay()))
                .toList();
        if (oldestFirst.isEmpty()) {
            return Optional.empty();
        }
        List<Gap> pauses = new ArrayList<>();
        AccountStatement furthest = oldestFirst.get(0);
        for (AccountStatement next : oldestFirst) {
            Gap.between(furthest.facts(), next.facts()).ifPresent(pauses::add);
            furthest = next.facts().lastDay().isBefore(furthest.facts().lastDay()) ? furthest : next;
        }
        Arithmetic sums = new Arithmetic(oldestFirst, days -> Purchase.allOf(rowsAround.apply(days), currency));
        List<Gap> gaps = gapsOf(pauses, sums.bridges);
        List<Span> periods = new ArrayList<>();
        LocalDate start = oldestFirst.get(0).facts().firstDay();
        for (Gap gap : gaps) {
            periods.add(new Span(start, gap.from()));
            start = gap.to();
        }
        periods.add(new Span(start, furthest.facts().lastDay()));
        List<Span> shown = Stream.concat(
                        oldestFirst.stream().map(each -> each.facts().period()),
                        sums.bridges.stream()
                                .filter(each -> each.missing().signum() == 0)
                                .map(Arithmetic.Bridge::days))
                .toList();
        return Optional.of(new Coverage(periods, shown, gaps, sums.unproved, furthest));
    }

    public LocalDate through() {
        return newest.facts().lastDay();
    }

    /**
     * Whether some statement would show a true transaction of this day. Near the edge of what is covered, a neighbouring one could. A short
     * pause between two statements is taken for quiet days, unless the bank's own sync has a transaction that may be of one.
     */
    public boolean mustShow(LocalDate day) {
        boolean synced = newest.ref().synced();
        Span shownOn = new Span(
                day.minusDays(synced ? DuplicateMatcher.USUAL_DELAY : DAYS_TYPED_LATE),
                day.plusDays(DuplicateMatcher.USUAL_DELAY));
        return periods.stream().anyMatch(period -> period.covers(shownOn))
                && (!synced
                        || shownOn.from()
                                .datesUntil(day.plusDays(1))
                                .allMatch(bought -> shown.stream().anyMatch(days -> days.covers(bought))));
    }

    public Span days() {
        return new Span(periods.get(0).from(), through());
    }

    /** Where balances stand on both sides, they decide. The one pause between them is then what to download. */
    private static List<Gap> gapsOf(List<Gap> pauses, List<Arithmetic.Bridge> bridges) {
        List<Gap> gaps = new ArrayList<>(pauses);
        for (Arithmetic.Bridge bridge : bridges) {
            List<Gap> within = gaps.stream()
                    .filter(gap -> bridge.days().covers(gap.days()))
                    .toList();
            gaps.removeAll(within);
            if (bridge.missing().signum() != 0) {
                Span days = within.size() == 1 ? within.get(0).days() : bridge.days();
                gaps.add(new Gap(days.from(), days.to(), Amounts.text(bridge.missing())));
            }
        }
        gaps.sort(comparing(Gap::from));
        return gaps;
    }
}
