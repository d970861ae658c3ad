package app.tiffin.imports.ledger;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Repeats;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.match.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The budget's transactions of some days, as one listing showed them. All the files of a bundle share one. */
public final class BudgetListing {

    /** Each costs a request. For more, listing the whole budget in pages of 2,000 is usually cheaper. */
    private static final int MOST_LOOKED_UP = 10;

    /** A transaction and where it is. It has no account if the user has made it a cash transaction. */
    public record Located(Transaction transaction, @Nullable AccountRef account) {}

    private final Instant takenAt;
    private final Map<Long, Located> byId = new HashMap<>();
    private final Map<AccountRef, NavigableMap<LocalDate, List<Transaction>>> byAccount = new HashMap<>();
    private final Set<Long> lookedUp = new HashSet<>();
    private final Repeats repeats = new Repeats();
    private Span days;
    private @Nullable AccountRef only;

    private BudgetListing(Instant takenAt, Span days, @Nullable AccountRef only) {
        this.takenAt = takenAt;
        this.days = days;
        this.only = only;
    }

    /** Lists one account, or with null every account. */
    public static BudgetListing take(Span days, @Nullable AccountRef only, Instant now, LunchMoney lunchMoney) {
        BudgetListing listing = new BudgetListing(now, days, only);
        if (only == null) {
            lunchMoney.transactions(days.from(), days.to(), listing::add);
        } else {
            lunchMoney.transactions(only, days.from(), days.to(), each -> listing.add(only, each));
        }
        return listing;
    }

    public static BudgetListing takeAll(Instant now, LunchMoney lunchMoney) {
        BudgetListing listing = new BudgetListing(now, Span.ALL_TIME, null);
        lunchMoney.changedTransactions(null, listing::add);
        return listing;
    }

    /** Just before its first request, so it may lack what was sent since. */
    public Instant takenAt() {
        return takenAt;
    }

    /** Whether it has these days of one account, or with null of every account. */
    public synchronized boolean covers(@Nullable AccountRef account, Span wanted) {
        return (only == null || only.equals(account)) && days.covers(wanted);
    }

    public synchronized List<Transaction> of(AccountRef account, Span wanted) {
        return byAccount
                .getOrDefault(account, new TreeMap<>())
                .subMap(wanted.from(), true, wanted.to(), true)
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public synchronized void forEach(Span wanted, BiConsumer<AccountRef, Transaction> action) {
        byAccount.keySet().forEach(account -> of(account, wanted).forEach(each -> action.accept(account, each)));
    }

    /** Those of these transactions that exist, wherever the user has moved them. It asks for any that it has not seen. */
    public synchronized List<Located> find(Set<Long> ids, LunchMoney lunchMoney) {
        Set<Long> unseen = ids.stream()
                .filter(id -> !byId.containsKey(id) && !lookedUp.contains(id))
                .collect(toSet());
        if (!unseen.isEmpty() && !covers(null, Span.ALL_TIME)) {
            if (lookedUp.size() + unseen.size() <= MOST_LOOKED_UP) {
                lunchMoney.find(unseen).values().forEach(this::add);
                lookedUp.addAll(unseen);
            } else {
                lunchMoney.changedTransactions(null, this::add);
                days = Span.ALL_TIME;
                only = null;
            }
        }
        return ids.stream().map(byId::get).filter(Objects::nonNull).toList();
    }

    private void add(StoredTransaction stored) {
        add(stored.account(), stored.transaction());
    }

    private void add(@Nullable AccountRef account, Transaction listed) {
        Transaction transaction = listed.sharing(repeats);
        if (byId.putIfAbsent(transaction.id(), new Located(transaction, account)) == null && account != null) {
            byAccount
                    .computeIfAbsent(account, first -> new TreeMap<>())
                    .computeIfAbsent(transaction.date(), first -> new ArrayList<>())
                    .add(transaction);
        }
    }
}
