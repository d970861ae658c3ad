package app.tiffin.match.duplicates;

import app.tiffin.match.Identities;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** What two statements show where they meet or overlap. */
final class Seams {

    private static final int FEWEST_SHARED_AMOUNTS = 3;

    private record StatementDay(UUID importId, LocalDate day) {}

    private record Meeting(StatementOutline earlier, StatementOutline later) {}

    private final Map<StatementDay, Map<BigDecimal, Integer>> amounts = new HashMap<>();
    private final Map<Meeting, Boolean> continued = new HashMap<>();
    private final Map<Meeting, Boolean> oneHistory = new HashMap<>();

    Seams(Stream<BankRow> rows) {
        rows.forEach(row -> amounts.computeIfAbsent(
                        new StatementDay(row.statement().importId(), row.statementDay()), first -> new HashMap<>())
                .merge(row.amount(), 1, Integer::sum));
    }

    /** Whether one opens with the balance that the other closes with, so that they share no row. */
    boolean balancesContinue(StatementOutline one, StatementOutline other) {
        return continues(one, other) || continues(other, one);
    }

    /** Whether they show the same rows on the days that they share, as when a card has been given a new number. */
    boolean areOneHistory(StatementOutline one, StatementOutline other) {
        return oneHistory.computeIfAbsent(new Meeting(one, other), this::showTheSameRows);
    }

    /** Two cards may share a fare or two, but not most of their purchases. */
    private boolean showTheSameRows(Meeting meeting) {
        Set<BigDecimal> inBoth = new HashSet<>();
        Set<BigDecimal> inOne = new HashSet<>();
        Span first = meeting.earlier().period();
        Span second = meeting.later().period();
        for (LocalDate day = Collections.max(List.of(first.from(), second.from()));
                first.covers(day) && second.covers(day);
                day = day.plusDays(1)) {
            Set<BigDecimal> ones = amountsOn(meeting.earlier(), day).keySet();
            Set<BigDecimal> others = amountsOn(meeting.later(), day).keySet();
            Stream.concat(ones.stream(), others.stream())
                    .forEach(amount -> (ones.contains(amount) && others.contains(amount) ? inBoth : inOne).add(amount));
        }
        return inBoth.size() >= FEWEST_SHARED_AMOUNTS && inBoth.size() > 2 * inOne.size();
    }

    /** Whether the statement covers the row's day and does not show it, as when the row was pending. */
    boolean lacks(StatementOutline statement, BankRow row) {
        LocalDate day = row.statementDay();
        return statement.period().covers(day)
                && amountsOn(statement, day).getOrDefault(row.amount(), 0)
                        < amountsOn(row.statement(), day).getOrDefault(row.amount(), 0);
    }

    /** Whether one file ends on the day of two equal rows and the other begins on it, and each may have its own part of the day. */
    boolean mayBeCutBetween(BankRow one, BankRow other) {
        return mayEndBefore(one, other) || mayEndBefore(other, one);
    }

    private boolean mayEndBefore(BankRow first, BankRow second) {
        StatementOutline earlier = first.statement();
        StatementOutline later = second.statement();
        LocalDate day = earlier.period().to();
        boolean sameSource = first.source().equals(second.source());
        if (later.period().from().isAfter(day)) {
            return sameSource;
        }
        if (!later.period().from().equals(day)
                || !second.statementDay().equals(day)
                || earlier.period().equals(later.period())) {
            return false;
        }
        boolean otherIds = first.bankId() != null
                && second.bankId() != null
                && !first.bankId().equals(second.bankId());
        return (sameSource && (otherIds || !Identities.isSameWording(first.description(), second.description())))
                || amountsOn(earlier, day).entrySet().stream()
                        .anyMatch(each -> amountsOn(later, day).getOrDefault(each.getKey(), 0) < each.getValue());
    }

    /** Any account can be empty, and rows that cancel out leave a balance as it was. Neither shows anything. */
    private boolean continues(StatementOutline earlier, StatementOutline later) {
        BigDecimal between = earlier.closingBalance();
        return between != null
                && later.openingBalance() != null
                && between.signum() != 0
                && between.compareTo(later.openingBalance()) == 0
                && later.period().to().isAfter(earlier.period().to())
                && !later.period().from().isBefore(earlier.period().from())
                && continued.computeIfAbsent(new Meeting(earlier, later), this::noSharedRowsCancelOut);
    }

    private boolean noSharedRowsCancelOut(Meeting meeting) {
        List<BigDecimal> inBoth = new ArrayList<>();
        for (LocalDate day = meeting.later().period().from();
                meeting.earlier().period().covers(day);
                day = day.plusDays(1)) {
            Map<BigDecimal, Integer> later = amountsOn(meeting.later(), day);
            amountsOn(meeting.earlier(), day)
                    .forEach((amount, times) ->
                            inBoth.addAll(Collections.nCopies(Math.min(times, later.getOrDefault(amount, 0)), amount)));
        }
        return inBoth.isEmpty()
                || inBoth.stream().reduce(BigDecimal.ZERO, BigDecimal::add).signum() != 0;
    }

    private Map<BigDecimal, Integer> amountsOn(StatementOutline statement, LocalDate day) {
        return amounts.getOrDefault(new StatementDay(statement.importId(), day), Map.of());
    }
}
