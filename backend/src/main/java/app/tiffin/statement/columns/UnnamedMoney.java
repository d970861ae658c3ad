package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the amount and the balance where no header names them: by arithmetic first, and else by how they look. */
final class UnnamedMoney {

    private static final int MOST_CANDIDATES = 8;
    private static final int IDENTIFIER_DIGITS = 9;

    /** One column of amounts, or two that never both hold one. */
    private record Source(Column first, @Nullable Column second) {

        boolean uses(Column column) {
            return column.equals(first) || column.equals(second);
        }

        List<@Nullable BigDecimal> amounts() {
            List<@Nullable BigDecimal> amounts = first.numbers();
            if (second != null) {
                List<@Nullable BigDecimal> others = second.numbers();
                for (int row = 0; row < amounts.size(); row++) {
                    amounts.set(row, size(amounts.get(row)).subtract(size(others.get(row))));
                }
            }
            return amounts;
        }
    }

    private record Proof(Source source, Column balance, int steps) {}

    private UnnamedMoney() {}

    static void assign(Draft draft) {
        List<Column> candidates = candidates(draft);
        List<Source> sources = sources(draft, candidates);
        if (sources.isEmpty()) {
            throw new UnreadableStatementException(
                    "No column holds amounts. Download the transactions as CSV, or say what each column holds.");
        }
        Optional<Proof> proof = sources.stream()
                .flatMap(source -> candidates.stream()
                        .filter(column -> !source.uses(column))
                        .map(column -> prove(source, column)))
                .filter(attempt -> attempt.steps() > 0
                        && attempt.steps() * 3 >= attempt.balance().values().size() - 1)
                .min(Comparator.comparingInt((Proof attempt) -> -attempt.steps())
                        .thenComparing(attempt -> -likelihood(attempt.source()))
                        // Of a balance before and one after, the second stands further right.
                        .thenComparing(attempt -> -attempt.balance().index()));
        Source source = proof.map(Proof::source)
                .orElseGet(() -> Collections.min(sources, Comparator.comparingInt(each -> -likelihood(each))));
        assignSource(draft, source);
        if (proof.isPresent()) {
            draft.assign(proof.get().balance(), Role.BALANCE);
        } else {
            doubtRivals(draft, source, sources);
        }
    }

    /** Whether most rows fill exactly one of the two columns, and none fills both. */
    static boolean complement(Column one, Column other) {
        List<@Nullable BigDecimal> ones = one.numbers();
        List<@Nullable BigDecimal> others = other.numbers();
        int filled = 0;
        for (int row = 0; row < ones.size(); row++) {
            int sides = size(ones.get(row)).signum() + size(others.get(row)).signum();
            if (sides == 2) {
                return false;
            }
            filled += sides;
        }
        return filled * 10 >= ones.size() * 8;
    }

    /** Whole numbers are cheque or card numbers wherever some other column is written as money. */
    private static List<Column> candidates(Draft draft) {
        List<Column> numeric = draft.free(column -> column.holdsNumbers()
                && column.hasAmounts()
                && !column.heading().has(Term.OTHER, Term.CARD, Term.RATE, Term.FOREIGN, Term.FEE)
                && !(column.holdsDates()
                        && column.count(cell -> cell.length() >= 8)
                                == column.values().size())
                && column.numerals().stream().noneMatch(UnnamedMoney::isIdentifier)
                && !isCounter(column));
        List<Column> money = numeric.stream()
                .filter(column -> column.numerals().stream().anyMatch(Numeral::looksLikeMoney))
                .toList();
        boolean hasCents =
                money.stream().anyMatch(column -> column.numerals().stream().allMatch(Numeral::hasMark));
        return (hasCents ? money : numeric).stream().limit(MOST_CANDIDATES).toList();
    }

    private static boolean isIdentifier(Numeral numeral) {
        String digits = numeral.digits();
        return !numeral.looksLikeMoney()
                && (digits.length() > IDENTIFIER_DIGITS || (digits.length() > 1 && digits.charAt(0) == '0'));
    }

    /** Row numbers, and the single digits of instalments. */
    private static boolean isCounter(Column column) {
        List<String> cells = column.cells();
        boolean counts =
                IntStream.range(0, cells.size()).allMatch(row -> cells.get(row).equals(String.valueOf(row + 1)));
        return cells.size() > 1 && (counts || column.count(cell -> cell.length() > 1) == 0);
    }

    private static List<Source> sources(Draft draft, List<Column> candidates) {
        List<Source> sources = new ArrayList<>();
        for (Column column : candidates) {
            if (column.heading().has(Term.BALANCE)) {
                continue;
            }
            candidates.stream()
                    .filter(other -> other.index() > column.index()
                            && other.index() <= column.index() + 2
                            && complement(column, other))
                    .forEach(other -> sources.add(new Source(column, other)));
            if (column.isMostlyFilled()) {
                sources.add(withIdleNeighbour(draft, column));
            }
        }
        return sources;
    }

    /** Unsigned amounts beside a column with none may be one side of a pair, in a month that only went one way. */
    private static Source withIdleNeighbour(Draft draft, Column column) {
        boolean unsigned = column.numerals().stream().allMatch(numeral -> numeral.marker() == Numeral.Marker.NONE);
        boolean flagged = !draft.free(other ->
                        other.count(cell -> Flags.among(List.of()).direction(cell) != 0)
                                == other.cells().size())
                .isEmpty();
        List<Column> idle = draft.free(other -> Math.abs(other.index() - column.index()) == 1
                && !other.heading().isKnown()
                && (other.isEmpty() || (other.holdsNumbers() && !other.hasAmounts())));
        if (!unsigned || flagged || idle.isEmpty()) {
            return new Source(column, null);
        }
        Column neighbour = idle.get(idle.size() - 1);
        return neighbour.index() > column.index() ? new Source(column, neighbour) : new Source(neighbour, column);
    }

    private static Proof prove(Source source, Column balance) {
        List<@Nullable BigDecimal> amounts = source.amounts();
        List<@Nullable BigDecimal> balances = balance.numbers();
        BalanceChain chain = new BalanceChain();
        for (int row = 0; row < amounts.size(); row++) {
            chain.add("", Objects.requireNonNullElse(amounts.get(row), BigDecimal.ZERO), balances.get(row));
        }
        return new Proof(source, balance, chain.holdingInSize());
    }

    /** Two columns that take turns are surely amounts; so is a column with both signs. Banks put balances later. */
    private static int likelihood(Source source) {
        if (source.second() != null
                && source.first().hasAmounts()
                && source.second().hasAmounts()) {
            return 2;
        }
        return source.first().hasNegatives() ? 1 : 0;
    }

    private static void assignSource(Draft draft, Source source) {
        Column first = source.first();
        Column second = source.second();
        if (second == null) {
            draft.assign(first, Role.AMOUNT);
        } else if (isAllNegative(first) != isAllNegative(second)) {
            assignSignedPair(draft, isAllNegative(first) ? first : second, isAllNegative(first) ? second : first);
        } else {
            draft.assign(first, Role.AMOUNT);
            draft.assign(second, Role.OPPOSITE_AMOUNT);
        }
    }

    /** The negative column is money out, except on a card, where the few negative rows are payments and refunds. */
    private static void assignSignedPair(Draft draft, Column negative, Column positive) {
        boolean card = draft.table().sample().stream()
                .filter(line -> Cells.hasDigit(line.cell(negative.index())))
                .allMatch(line -> !Collections.disjoint(Cue.within(line.text()), Set.of(Cue.CARD_PAYMENT, Cue.REFUND)));
        draft.assign(negative, card ? Role.CREDIT : Role.DEBIT);
        draft.assign(positive, card ? Role.DEBIT : Role.CREDIT);
        if (!card && negative.values().size() < positive.values().size()) {
            draft.doubt("Which column holds money out?", positive, Role.DEBIT);
        }
    }

    private static boolean isAllNegative(Column column) {
        return column.hasNegatives()
                && column.numerals().stream()
                        .allMatch(numeral -> numeral.isZero() || numeral.marker() == Numeral.Marker.MINUS);
    }

    /** One later column of unsigned numbers is a balance that does not add up. Any other rival is a real doubt. */
    private static void doubtRivals(Draft draft, Source chosen, List<Source> sources) {
        List<Column> rivals = sources.stream()
                .map(source -> source.first().hasAmounts() ? source.first() : Objects.requireNonNull(source.second()))
                .filter(column -> !chosen.uses(column) && !sameSizes(column, chosen.first()))
                .distinct()
                .toList();
        boolean looksLikeBalance = rivals.size() == 1
                && rivals.get(0).index() > chosen.first().index()
                && (likelihood(chosen) == 2
                        || chosen.second() != null
                        || (likelihood(chosen) == 1 && !rivals.get(0).hasNegatives()));
        if (looksLikeBalance) {
            draft.assign(rivals.get(0), Role.BALANCE);
        } else if (draft.has(Role.AMOUNT) && likelihood(chosen) < 2) {
            rivals.forEach(rival -> draft.doubt("Which column holds the amount?", rival, Role.AMOUNT));
        }
    }

    private static boolean sameSizes(Column one, Column other) {
        return one.numbers().stream()
                .map(UnnamedMoney::size)
                .toList()
                .equals(other.numbers().stream().map(UnnamedMoney::size).toList());
    }

    private static BigDecimal size(@Nullable BigDecimal number) {
        return number == null ? BigDecimal.ZERO : number.abs().stripTrailingZeros();
    }
}
