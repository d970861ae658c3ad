package app.tiffin.imports.send;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.store.SentRow;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is left of the transactions that an import sent to one account. The user may have changed, moved or deleted any.
 *
 * @param accounts the account that they were sent to, and any that holds one of them now
 */
record SentTransactions(List<Transaction> transactions, Set<AccountRef> accounts) {

    /** One listing of the days that were sent finds nearly all. The rest are looked up by id. */
    static SentTransactions find(List<SentRow> sent, AccountRef sentTo, LunchMoney lunchMoney) {
        Set<Long> missing = sent.stream().map(SentRow::transactionId).collect(Collectors.toCollection(HashSet::new));
        List<LocalDate> days = sent.stream().map(SentRow::sentDate).toList();
        List<Transaction> transactions = new ArrayList<>();
        Set<AccountRef> accounts = new HashSet<>(Set.of(sentTo));
        if (!sent.isEmpty()) {
            lunchMoney.transactions(sentTo, Collections.min(days), Collections.max(days), transaction -> {
                if (missing.remove(transaction.id())) {
                    transactions.add(transaction);
                }
            });
        }
        for (StoredTransaction moved : lunchMoney.find(missing).values()) {
            transactions.add(moved.transaction());
            Optional.ofNullable(moved.account()).ifPresent(accounts::add);
        }
        return new SentTransactions(transactions, accounts);
    }

    BigDecimal sumIn(String currency) {
        return transactions.stream()
                .filter(transaction -> transaction.currency().equals(currency))
                .map(Transaction::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
