package app.tiffin.accounts;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.EntryKeys;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.StatementOutline;
import app.tiffin.match.duplicates.Tie;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One movement of money, with the row of each statement that shows it. */
record Purchase(List<BookedRow> rows) {

    /** Rows that share a transaction are one purchase. Those that have none are matched with each other. */
    static List<Purchase> allOf(List<BookedRow> rows, String currency) {
        Map<String, Purchase> byKey = new LinkedHashMap<>();
        List<BankRow> earlier = new ArrayList<>();
        for (List<BookedRow> statement : rows.stream()
                .collect(groupingBy(BookedRow::importId, LinkedHashMap::new, toList()))
                .values()) {
            List<BankRow> loose = statement.stream()
                    .filter(row -> keyOf(row) == null)
                    .map(row -> row.bank().with(Tie.toBeSent(null)))
                    .toList();
            Map<Integer, Match> matches = matchesAmong(loose, earlier, currency);
            for (BookedRow row : statement) {
                Match match = matches.get(row.bank().line());
                String key = match != null && match.certain()
                        ? match.key()
                        : requireNonNullElse(keyOf(row), EntryKeys.of(row.bank()));
                byKey.computeIfAbsent(key, first -> new Purchase(new ArrayList<>(1)))
                        .rows
                        .add(row);
            }
            loose.stream().filter(row -> byKey.containsKey(EntryKeys.of(row))).forEach(earlier::add);
        }
        return List.copyOf(byKey.values());
    }

    /** Without those that were pending in one download, and have gone from a later one that shares other rows with it. */
    static List<Purchase> bookedOf(List<BookedRow> rows, String currency) {
        List<Purchase> all = allOf(rows, currency);
        Map<UUID, Set<StatementOutline>> overlapping = new HashMap<>();
        all.stream()
                .filter(each -> each.rows.size() > 1)
                .forEach(shared -> shared.rows.forEach(row -> shared.rows.forEach(other -> overlapping
                        .computeIfAbsent(row.importId(), id -> new HashSet<>())
                        .add(other.bank().statement()))));
        return all.stream()
                .filter(each -> {
                    BookedRow newest = each.newest();
                    return overlapping.getOrDefault(newest.importId(), Set.of()).stream()
                            .noneMatch(newest.bank()::isDueIn);
                })
                .toList();
    }

    /** What they do to the bank's balance. */
    static BigDecimal movement(Stream<Purchase> some) {
        return some.map(each -> each.movementIn(each.newest().importId())).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BookedRow first() {
        return rows.get(0);
    }

    /** The latest day that a statement gives it is the nearest to its posting. */
    LocalDate day() {
        return rows.stream().map(BookedRow::day).max(naturalOrder()).orElseThrow();
    }

    /** As the statement that reaches furthest has it: an earlier one may lack a tip. It may have it in parts. */
    BigDecimal amount() {
        return sumIn(newest().importId(), row -> row.bank().amount());
    }

    /** Of two statements that end on one day, the one that came later. */
    BookedRow newest() {
        return rows.stream()
                .reduce((one, later) -> one.bank()
                                .statement()
                                .period()
                                .to()
                                .isAfter(later.bank().statement().period().to())
                        ? one
                        : later)
                .orElseThrow();
    }

    BigDecimal movementIn(UUID importId) {
        return sumIn(importId, BookedRow::movement);
    }

    private BigDecimal sumIn(UUID importId, Function<BookedRow, BigDecimal> amount) {
        return rows.stream()
                .filter(row -> row.importId().equals(importId))
                .map(amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean isIn(AccountStatement statement) {
        return rows.stream().anyMatch(row -> row.importId().equals(statement.importId()));
    }

    boolean has(BookedRow.RowFate fate) {
        return rows.stream().anyMatch(row -> row.fate() == fate);
    }

    /** A transaction that the user typed in place of a deleted one stands for it. */
    private static @Nullable String keyOf(BookedRow row) {
        Long sentAs = row.bank().sentAs();
        return row.fate() != BookedRow.RowFate.HELD && row.matchKey() != null
                ? row.matchKey()
                : sentAs == null ? null : EntryKeys.of(sentAs);
    }

    private static Map<Integer, Match> matchesAmong(List<BankRow> rows, List<BankRow> earlier, String currency) {
        if (rows.isEmpty() || earlier.isEmpty()) {
            return Map.of();
        }
        Span near = Span.ofDays(rows.stream().map(BankRow::date)).widenedBy(2 * DuplicateMatcher.LONGEST_DELAY);
        List<BankRow> known =
                earlier.stream().filter(row -> near.covers(row.date())).toList();
        Set<UUID> imports =
                known.stream().map(row -> row.statement().importId()).collect(toSet());
        return DuplicateMatcher.match(
                        rows,
                        new Holdings(
                                currency, List.of(), known, imports, imports, Set.of(), Set.of(), List.of(), Set.of()))
                .byLine();
    }
}
