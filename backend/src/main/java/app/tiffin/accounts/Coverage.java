package app.tiffin.accounts;

import static java.util.Comparator.comparing;

import app.tiffin.match.Span;
import app.tiffin.text.Amounts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The days that one account's statements cover, and whether their balances add up. It follows from the ledger alone.
 *
 * @param periods the oldest first, with a gap between each two
 * @param newest the statement that reaches furthest
 */
public record Coverage(List<Span> periods, List<Gap> gaps, List<Difference> unproved, AccountStatement newest) {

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
        return Optional.of(new Coverage(periods, gaps, sums.unproved, furthest));
    }

    public LocalDate through() {
        return newest.facts().lastDay();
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
