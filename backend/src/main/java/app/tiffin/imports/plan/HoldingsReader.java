package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountLedger;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Link;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Lists what an account holds around a statement, and reads what the ledger knows of it. */
@Singleton
class HoldingsReader {

    /** Wide enough to find, by its id, a row that the user moved to the month before or after. */
    static final int DAYS_AROUND_ROWS = 35;

    private final AccountLedger ledger;

    HoldingsReader(AccountLedger ledger) {
        this.ledger = ledger;
    }

    /** Always listed afresh: asking only for changes would never show what was deleted. */
    Holdings read(Account account, Span rows, LunchMoney lunchMoney) {
        Span span = rows.widenedBy(DAYS_AROUND_ROWS);
        List<KnownRow> known = knownRows(account, rows, lunchMoney);
        List<Transaction> listed = new ArrayList<>();
        lunchMoney.transactions(account.ref(), span.from(), span.to(), listed::add);
        return complete(account, rows, known, listed, lunchMoney);
    }

    /** As {@link #read} for each account, from one listing of the whole budget, which {@code eachListed} sees too. */
    Map<AccountRef, Holdings> readAll(
            Map<Account, Span> rows, LunchMoney lunchMoney, BiConsumer<AccountRef, Transaction> eachListed) {
        Map<Account, List<KnownRow>> known = new HashMap<>();
        Map<AccountRef, List<Transaction>> listed = new HashMap<>();
        rows.forEach((account, span) -> {
            known.put(account, knownRows(account, span, lunchMoney));
            listed.put(account.ref(), new ArrayList<>());
        });
        Span whole = Span.ofDays(rows.values().stream().flatMap(span -> Stream.of(span.from(), span.to())))
                .widenedBy(DAYS_AROUND_ROWS);
        lunchMoney.transactions(
                whole.from(),
                whole.to(),
                eachListed.andThen((account, transaction) ->
                        Optional.ofNullable(listed.get(account)).ifPresent(own -> own.add(transaction))));
        Map<AccountRef, Holdings> held = new HashMap<>();
        rows.forEach((account, span) -> {
            List<Transaction> own = requireNonNull(listed.get(account.ref()));
            Span around = span.widenedBy(DAYS_AROUND_ROWS);
            own.removeIf(transaction -> !around.covers(transaction.date()));
            held.put(account.ref(), complete(account, span, requireNonNull(known.get(account)), own, lunchMoney));
        });
        return held;
    }

    /** Read before the listing, so that a row which is sent meanwhile does not look deleted. */
    private List<KnownRow> knownRows(Account account, Span rows, LunchMoney lunchMoney) {
        return ledger.knownRows(lunchMoney.budget().id(), account.ref(), rows.widenedBy(DAYS_AROUND_ROWS));
    }

    private Holdings complete(
            Account account, Span rows, List<KnownRow> known, List<Transaction> listed, LunchMoney lunchMoney) {
        AccountRef ref = account.ref();
        long budgetId = lunchMoney.budget().id();
        Span span = rows.widenedBy(DAYS_AROUND_ROWS);
        if (!mayHaveMoved(ref, rows, known, listed)) {
            return new Holdings(account.currency(), ledger.withDroppedIds(ref, listed), known, Set.of());
        }
        Set<Long> linked =
                known.stream().flatMap(row -> row.transactionIds().stream()).collect(toSet());
        Set<Long> present = new HashSet<>();
        listed.clear();
        lunchMoney.transactions(ref, each -> {
            present.add(each.id());
            if (span.covers(each.date())
                    || linked.contains(each.id())
                    || (ref.synced() && ExternalId.mayBeOurs(each))) {
                listed.add(each);
            }
        });
        return new Holdings(
                account.currency(),
                ledger.withDroppedIds(ref, listed),
                known,
                ledger.deletedByUser(budgetId, ref, known, present));
    }

    /**
     * Whether a transaction of these rows may now have a date far from them, so that all the account's must be listed.
     * A manual account skips an id that it has. A synced one does not, so there the ledger must know all our rows.
     */
    private static boolean mayHaveMoved(AccountRef account, Span rows, List<KnownRow> known, List<Transaction> listed) {
        Set<Long> present = listed.stream().map(Transaction::id).collect(toSet());
        Span near = rows.widenedBy(DuplicateMatcher.NEAR_DAYS);
        if (known.stream().anyMatch(row -> near.covers(row.date()) && !present.containsAll(row.transactionIds()))) {
            return true;
        }
        if (!account.synced()) {
            return false;
        }
        Set<Long> recorded = known.stream()
                .filter(row -> row.link() == Link.SENT)
                .flatMap(row -> row.transactionIds().stream())
                .collect(toSet());
        return recorded.isEmpty()
                || listed.stream().anyMatch(each -> ExternalId.mayBeOurs(each) && !recorded.contains(each.id()));
    }
}
