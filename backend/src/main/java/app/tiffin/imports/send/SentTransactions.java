package app.tiffin.imports.send;

import static java.util.stream.Collectors.toCollection;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.store.SentRow;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is left of the transactions that an import sent. The user may have changed, moved or deleted any.
 *
 * @param sent the rows as they were sent, by account
 */
record SentTransactions(Map<AccountRef, List<SentRow>> sent, List<Remaining> remaining) {

    /** @param heldBy null if the user has made it a cash transaction */
    record Remaining(
            Transaction transaction,
            AccountRef sentTo,
            @Nullable AccountRef heldBy) {}

    /** One listing of the days that were sent to an account finds nearly all. The rest are looked up by id. */
    static SentTransactions find(Map<AccountRef, List<SentRow>> sent, LunchMoney lunchMoney) {
        List<Remaining> remaining = new ArrayList<>();
        sent.forEach((sentTo, rows) -> {
            Set<Long> missing = rows.stream().map(SentRow::transactionId).collect(toCollection(HashSet::new));
            if (!rows.isEmpty()) {
                Span days = Span.ofDays(rows.stream().map(SentRow::sentDate));
                lunchMoney.transactions(sentTo, days.from(), days.to(), transaction -> {
                    if (missing.remove(transaction.id())) {
                        remaining.add(new Remaining(transaction, sentTo, sentTo));
                    }
                });
            }
            lunchMoney
                    .find(missing)
                    .values()
                    .forEach(moved -> remaining.add(new Remaining(moved.transaction(), sentTo, moved.account())));
        });
        return new SentTransactions(sent, remaining);
    }

    boolean anyWasMoved() {
        return remaining.stream().anyMatch(each -> !each.sentTo().equals(each.heldBy()));
    }

    boolean involve(Account account) {
        return sent.containsKey(account.ref())
                || remaining.stream().anyMatch(each -> account.ref().equals(each.heldBy()));
    }

    BigDecimal sumSentTo(Account account) {
        return sum(account, Remaining::sentTo);
    }

    BigDecimal sumHeldBy(Account account) {
        return sum(account, Remaining::heldBy);
    }

    BigDecimal sumAsSentTo(Account account) {
        return sent.getOrDefault(account.ref(), List.of()).stream()
                .filter(row -> row.currency().equals(account.currency()))
                .map(SentRow::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Only Lunch Money knows what a transaction in another currency is worth to the balance. */
    boolean anyInOtherCurrencyThan(Account account) {
        return remaining.stream()
                .anyMatch(each -> account.ref().equals(each.heldBy())
                        && !each.transaction().currency().equals(account.currency()));
    }

    private BigDecimal sum(Account account, Function<Remaining, @Nullable AccountRef> accountOf) {
        return remaining.stream()
                .filter(each -> account.ref().equals(accountOf.apply(each)))
                .map(Remaining::transaction)
                .filter(transaction -> transaction.currency().equals(account.currency()))
                .map(Transaction::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
