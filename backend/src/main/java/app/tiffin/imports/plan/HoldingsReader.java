package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountLedger;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.memory.SeenAmounts;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Lists what an account holds around a statement, and reads what the ledger knows of it. It always lists afresh, since
 * asking only for changes would never show what was deleted.
 */
@Singleton
class HoldingsReader {

    /** Wide enough to find, by its id, a row that the user moved to the month before or after. */
    static final int DAYS_AROUND_ROWS = 35;

    private interface DayLister {
        void list(Span days, BiConsumer<AccountRef, Transaction> each);
    }

    /** @param rows the days of the statement's rows in this account */
    private record AccountListing(Account account, Span rows, List<KnownRow> known, List<Transaction> listed) {

        Span around() {
            return rows.widenedBy(DAYS_AROUND_ROWS);
        }

        /**
         * Whether a transaction of these rows may now have a date far from them, so that all the account's must be listed.
         * A manual account skips an id that it has. A synced one does not, and the ledger may come from an old backup.
         */
        boolean mayHaveMoved() {
            Set<Long> present = listed.stream().map(Transaction::id).collect(toSet());
            Span near = rows.widenedBy(DuplicateMatcher.NEAR_DAYS);
            return account.ref().synced()
                    || known.stream()
                            .anyMatch(row -> near.covers(row.date()) && !present.containsAll(row.transactionIds()));
        }
    }

    private final AccountLedger ledger;
    private final SeenAmounts seen;

    HoldingsReader(AccountLedger ledger, SeenAmounts seen) {
        this.ledger = ledger;
        this.seen = seen;
    }

    Holdings read(Account account, Span rows, LunchMoney lunchMoney) {
        DayLister lister = (days, each) -> listAccount(account, days, lunchMoney, each);
        return requireNonNull(read(Map.of(account, rows), lister, lunchMoney).get(account.ref()));
    }

    /** Reads each account around its rows, and gives {@code legs} the transactions that may pair with those rows. */
    Map<AccountRef, Holdings> read(Map<Account, Span> rows, TransferSearch legs, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        DayLister lister = (days, each) -> {
            BiConsumer<AccountRef, Transaction> both = each.andThen(legs::addListed);
            // The other accounts may be many pages, and are needed only for transfers.
            if (rows.size() == 1 && !legs.hasWaitingLegs() && seen.rulesOut(budgetId, legs.oppositeAmounts(), days)) {
                listAccount(rows.keySet().iterator().next(), days, lunchMoney, both);
            } else {
                lunchMoney.transactions(
                        days.from(), days.to(), both.andThen((account, listed) -> seen.add(budgetId, listed)));
                seen.completed(budgetId, days);
            }
        };
        return rows.isEmpty() ? Map.of() : read(rows, lister, lunchMoney);
    }

    private Map<AccountRef, Holdings> read(Map<Account, Span> rows, DayLister lister, LunchMoney lunchMoney) {
        Map<AccountRef, AccountListing> byAccount = new HashMap<>();
        // The ledger is read first, so that a row which is sent meanwhile does not look deleted.
        rows.forEach((account, days) -> {
            List<KnownRow> known =
                    ledger.knownRows(lunchMoney.budget().id(), account.ref(), days.widenedBy(DAYS_AROUND_ROWS));
            byAccount.put(account.ref(), new AccountListing(account, days, known, new ArrayList<>()));
        });
        Span whole = rows.values().stream().reduce(Span::joinedWith).orElseThrow();
        lister.list(
                whole.widenedBy(DAYS_AROUND_ROWS),
                (account, transaction) -> Optional.ofNullable(byAccount.get(account))
                        .filter(own -> own.around().covers(transaction.date()))
                        .ifPresent(own -> own.listed().add(transaction)));
        return byAccount.values().stream().collect(toMap(own -> own.account().ref(), own -> complete(own, lunchMoney)));
    }

    private static void listAccount(
            Account account, Span days, LunchMoney lunchMoney, BiConsumer<AccountRef, Transaction> each) {
        lunchMoney.transactions(account.ref(), days.from(), days.to(), listed -> each.accept(account.ref(), listed));
    }

    private Holdings complete(AccountListing own, LunchMoney lunchMoney) {
        AccountRef ref = own.account().ref();
        String currency = own.account().currency();
        if (!own.mayHaveMoved()) {
            return new Holdings(currency, ledger.withDroppedIds(ref, own.listed()), own.known(), Set.of());
        }
        Set<Long> linked = own.known().stream()
                .flatMap(row -> row.transactionIds().stream())
                .collect(toSet());
        Set<Long> present = new HashSet<>();
        own.listed().clear();
        lunchMoney.transactions(ref, each -> {
            present.add(each.id());
            if (own.around().covers(each.date())
                    || linked.contains(each.id())
                    || (ref.synced() && ExternalId.mayBeOurs(each))) {
                own.listed().add(each);
            }
        });
        return new Holdings(
                currency,
                ledger.withDroppedIds(ref, own.listed()),
                own.known(),
                ledger.deletedByUser(
                        lunchMoney.budget().id(),
                        ref,
                        own.known(),
                        present,
                        ids -> !lunchMoney.find(ids).isEmpty()));
    }
}
