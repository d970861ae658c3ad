package app.tiffin.imports.send;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BalanceLog.AccountUndo;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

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
        Map<AccountRef, SentTransactions> sent = new HashMap<>();
        anImport.planned().accounts().forEach(ref -> sent.put(ref, stillThere(anImport, ref, lunchMoney)));
        if (sent.entrySet().stream().anyMatch(each -> each.getValue().accounts().size() > 1)) {
            // A row may have been moved to an account that is newer than the cached list.
            lunchMoney.refresh();
        }
        Map<String, AccountUndo> entries = new HashMap<>();
        for (Account account : lunchMoney.accounts()) {
            AccountRef ref = account.ref();
            if (!ref.synced()
                    && sent.values().stream().anyMatch(each -> each.accounts().contains(ref))) {
                BigDecimal sum = sent.containsKey(ref) ? sent.get(ref).sumIn(account.currency()) : BigDecimal.ZERO;
                entries.put(ref.toString(), new AccountUndo(lunchMoney.balance(ref), sum, null));
            }
        }
        database.change(
                () -> imports.updateBalances(anImport.id(), logOf(anImport).with(entries)));
    }

    void putRight(Import anImport, LunchMoney lunchMoney) {
        for (Account account : lunchMoney.accounts()) {
            AccountUndo entry = logOf(anImport).undo().get(account.ref().toString());
            if (entry != null) {
                Balance now = lunchMoney.balance(account.ref());
                Balance target = entry.target() != null
                        ? entry.target()
                        : noteTarget(anImport, account, entry, deleted(anImport, account, entry, now, lunchMoney));
                if (!now.isSameAs(target)) {
                    lunchMoney.setBalance(account.ref(), target);
                }
            }
        }
    }

    void forget(Import anImport) {
        imports.updateBalances(anImport.id(), BalanceLog.EMPTY);
    }

    /**
     * Stored before the balance is set, so that after a kill a balance that we set is not mistaken for one that the
     * deletes changed.
     */
    private Balance noteTarget(Import anImport, Account account, AccountUndo entry, BigDecimal deleted) {
        return database.changeAndGet(() -> {
            Balance target = history.remove(imports.require(anImport.id()), account, entry.before(), deleted);
            AccountUndo decided = new AccountUndo(entry.before(), entry.sentBefore(), target);
            imports.updateBalances(
                    anImport.id(), logOf(anImport).with(Map.of(account.ref().toString(), decided)));
            return target;
        });
    }

    /** Only Lunch Money knows what rows in another currency are worth, so for those its own move of the balance counts. */
    private BigDecimal deleted(
            Import anImport, Account account, AccountUndo entry, Balance now, LunchMoney lunchMoney) {
        if (anImport.choices().balance() != BalanceMode.ADJUST) {
            return BigDecimal.ZERO;
        }
        BigDecimal movedByDeletes = entry.before().amount().subtract(now.amount());
        if (movedByDeletes.signum() != 0
                && rows.undoneInOtherCurrency(anImport.id(), account.ref().toString(), account.currency()) > 0) {
            return movedByDeletes;
        }
        return entry.sentBefore()
                .subtract(stillThere(anImport, account.ref(), lunchMoney).sumIn(account.currency()));
    }

    private SentTransactions stillThere(Import anImport, AccountRef account, LunchMoney lunchMoney) {
        return SentTransactions.find(rows.sentBy(anImport.id(), account.toString()), account, lunchMoney);
    }

    private BalanceLog logOf(Import anImport) {
        return imports.require(anImport.id()).balances();
    }
}
