package app.tiffin.match;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.Merchant;
import app.tiffin.match.RecurringPairs.PossiblePayment;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Links rows to recurring items, one row for each occurrence and never by amount alone. */
public final class RecurringMatcher {

    /** A weekend and a holiday can move a payment this far. */
    private static final int DAYS_EITHER_WAY = 5;

    /** A bill due this near the statement's end may simply be on the next one. */
    private static final int DAYS_OF_GRACE = 3;

    private static final BigDecimal AMOUNT_TOLERANCE = new BigDecimal("0.10");

    private final NavigableMap<LocalDate, List<Row>> rowsByDate;
    private final String accountCurrency;
    private final Map<String, Merchant> merchants = new HashMap<>();

    private RecurringMatcher(List<Row> rows, String accountCurrency) {
        this.rowsByDate = rows.stream().collect(Collectors.groupingBy(Row::date, TreeMap::new, Collectors.toList()));
        this.accountCurrency = accountCurrency;
    }

    /**
     * Matches one account's statement with the items that are tied to that account or to none.
     *
     * @param rows all of them, duplicates included: their span is the statement's
     * @param items with their expected days in that span and a week on each side
     */
    public static RecurringLinks match(
            List<Row> rows, AccountRef account, String accountCurrency, List<RecurringItem> items) {
        List<RecurringItem> ofAccount = items.stream()
                .filter(item -> item.account() == null || account.equals(item.account()))
                .toList();
        if (rows.isEmpty() || ofAccount.isEmpty()) {
            return new RecurringLinks(Map.of(), List.of());
        }
        RecurringMatcher matcher = new RecurringMatcher(rows, accountCurrency);
        RecurringPairs pairs = new RecurringPairs(
                ofAccount.stream().flatMap(matcher::candidates).toList());
        return new RecurringLinks(pairs.itemByLine(), matcher.missed(ofAccount, pairs));
    }

    private Stream<PossiblePayment> candidates(RecurringItem item) {
        BigDecimal tolerance = item.amount().abs().multiply(AMOUNT_TOLERANCE);
        return item.expected().stream()
                .flatMap(due -> rowsAround(due).map(row -> new PossiblePayment(row, item, due)))
                .filter(candidate -> candidate.amountOff().compareTo(tolerance) <= 0)
                .filter(candidate -> hasCurrency(candidate.row(), item) && hasPayee(candidate.row(), item));
    }

    private Stream<Row> rowsAround(LocalDate due) {
        return rowsByDate
                .subMap(due.minusDays(DAYS_EITHER_WAY), true, due.plusDays(DAYS_EITHER_WAY), true)
                .values()
                .stream()
                .flatMap(List::stream);
    }

    private boolean hasCurrency(Row row, RecurringItem item) {
        return item.currency().equalsIgnoreCase(Objects.requireNonNullElse(row.currency(), accountCurrency));
    }

    private boolean hasPayee(Row row, RecurringItem item) {
        return Stream.of(row.description(), Objects.requireNonNullElse(row.name(), ""))
                .map(this::merchant)
                .anyMatch(payee -> payee.isLike(merchant(item.matchPayee())) || payee.isLike(merchant(item.payee())));
    }

    private Merchant merchant(String text) {
        return merchants.computeIfAbsent(text, Merchant::of);
    }

    private List<MissedBill> missed(List<RecurringItem> items, RecurringPairs pairs) {
        LocalDate first = rowsByDate.firstKey();
        LocalDate last = rowsByDate.lastKey().minusDays(DAYS_OF_GRACE);
        List<MissedBill> missed = new ArrayList<>();
        for (RecurringItem item : items) {
            for (LocalDate due : item.missing()) {
                if (!due.isBefore(first) && !due.isAfter(last) && !pairs.isPaid(item, due)) {
                    missed.add(new MissedBill(item.id(), item.payee(), due, item.amount()));
                }
            }
        }
        missed.sort(Comparator.comparing(MissedBill::date).thenComparingLong(MissedBill::id));
        return List.copyOf(missed);
    }
}
