package app.tiffin.imports.send;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BalanceLog.AccountUndo;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * A delete may or may not move a manual account's balance, so an undo reads the balance of every account that it
 * deletes from, and puts it right afterwards.
 */
@Singleton
class UndoBalances {

    private final Database database;
    private final ImportRepository imports;
    private final RowRepository rows;
    private final BalanceHistory history;

    /** Any other undo was interrupted, or comes from a restored backup, so its readings may be long out of date. */
    private final Set<UUID> begunSinceStart = new HashSet<>();

    UndoBalances(Database database, ImportRepository imports, RowRepository rows, BalanceHistory history) {
        this.database = database;
        this.imports = imports;
        this.rows = rows;
        this.history = history;
    }

    /** Does nothing the second time. */
    void noteBefore(Import anImport, LunchMoney lunchMoney) {
        if (!logOf(anImport).undo().isEmpty()) {
            return;
        }
        SentTransactions sent = stillThere(anImport, lunchMoney);
        if (sent.anyWasMoved()) {
            // A row may have been moved to an account that is newer than the cached list.
            lunchMoney.refresh();
        }
        Map<String, AccountUndo> entries = new HashMap<>();
        for (Account account : lunchMoney.accounts()) {
            if (!account.ref().synced() && sent.involve(account)) {
                entries.put(
                        account.ref().toString(),
                        new AccountUndo(
                                lunchMoney.balance(account.ref()),
                                sent.sumSentTo(account),
                                sent.anyInOtherCurrencyThan(account) ? null : sent.sumHeldBy(account),
                                sent.sumSentTo(account).subtract(sent.sumAsSentTo(account)),
                                null));
            }
        }
        database.change(
                () -> imports.updateBalances(anImport.id(), logOf(anImport).with(entries)));
        begunSinceStart.add(anImport.id());
    }

    void putRight(Import anImport, LunchMoney lunchMoney) {
        SentTransactions left = stillThere(anImport, lunchMoney);
        for (Account account : lunchMoney.accounts()) {
            AccountUndo entry = logOf(anImport).undo().get(account.ref().toString());
            if (entry != null) {
                Balance now = lunchMoney.balance(account.ref());
                Balance target =
                        entry.target() != null ? entry.target() : noteTarget(anImport, account, entry, now, left);
                if (!now.isSameAs(target) && !wasChangedMeanwhile(anImport, entry, now, left.sumHeldBy(account))) {
                    lunchMoney.setBalance(account.ref(), target);
                }
            }
        }
    }

    void forget(Import anImport) {
        imports.updateBalances(anImport.id(), BalanceLog.EMPTY);
        begunSinceStart.remove(anImport.id());
    }

    /** Whether the deletes cannot explain the balance, and someone may have set it since it was read. */
    private boolean wasChangedMeanwhile(Import anImport, AccountUndo entry, Balance now, BigDecimal stillHeld) {
        Balance before = entry.before();
        if (entry.heldBefore() == null || now.isSameAs(before)) {
            return false;
        }
        BigDecimal afterDeletes = before.amount().subtract(entry.heldBefore()).add(stillHeld);
        boolean redated = !Objects.equals(now.asOf(), before.asOf());
        return afterDeletes.compareTo(now.amount()) != 0 && (redated || !begunSinceStart.contains(anImport.id()));
    }

    /**
     * Stored before the balance is set, so that after a kill a balance that we set is not mistaken for one that the
     * deletes changed.
     */
    private Balance noteTarget(
            Import anImport, Account account, AccountUndo entry, Balance now, SentTransactions left) {
        var undone = new BalanceHistory.UndoneRows(
                deleted(anImport, account, entry, now, left),
                requireNonNullElse(entry.changedByUser(), BigDecimal.ZERO));
        return database.changeAndGet(() -> {
            Balance target = history.remove(imports.require(anImport.id()), account, entry.before(), undone);
            imports.updateBalances(
                    anImport.id(), logOf(anImport).with(Map.of(account.ref().toString(), entry.endingAt(target))));
            return target;
        });
    }

    /** Only Lunch Money knows what rows in another currency are worth, so for those its own move of the balance counts. */
    private BigDecimal deleted(
            Import anImport, Account account, AccountUndo entry, Balance now, SentTransactions left) {
        BigDecimal movedByDeletes = entry.before().amount().subtract(now.amount());
        if (movedByDeletes.signum() != 0
                && rows.undoneInOtherCurrency(anImport.id(), account.ref().toString(), account.currency()) > 0) {
            return movedByDeletes;
        }
        return entry.sentBefore().subtract(left.sumSentTo(account));
    }

    private SentTransactions stillThere(Import anImport, LunchMoney lunchMoney) {
        return SentTransactions.find(
                anImport.planned().accounts().stream()
                        .collect(toMap(account -> account, account -> rows.sentBy(anImport.id(), account.toString()))),
                lunchMoney);
    }

    private BalanceLog logOf(Import anImport) {
        return imports.require(anImport.id()).balances();
    }
}
