package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.SentRow;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A delete may or may not move a manual account's balance, so an undo reads it before and after, and puts it right. */
@Singleton
class UndoBalances {

    private final Database database;
    private final ImportRepository imports;
    private final RowRepository rows;

    UndoBalances(Database database, ImportRepository imports, RowRepository rows) {
        this.database = database;
        this.imports = imports;
        this.rows = rows;
    }

    void noteBefore(Import anImport, LunchMoney lunchMoney) {
        for (Account account : manualAccounts(anImport, lunchMoney)) {
            if (entryOf(anImport, account) == null) {
                note(
                        anImport,
                        account,
                        new BalanceLog.Undo(
                                lunchMoney.balance(account.ref()), stillThere(anImport, account, lunchMoney), null));
            }
        }
    }

    void putRight(Import anImport, LunchMoney lunchMoney) {
        for (Account account : manualAccounts(anImport, lunchMoney)) {
            BalanceLog.Undo entry = requireNonNull(entryOf(anImport, account));
            Balance now = lunchMoney.balance(account.ref());
            Balance target = entry.target();
            if (target == null) {
                // Written down first: after a kill, a balance that we set must not look like one that the deletes
                // moved.
                target = target(
                        anImport, entry, now, entry.sentBefore().subtract(sent(anImport, account, anyId -> true)));
                note(anImport, account, new BalanceLog.Undo(entry.before(), entry.sentBefore(), target));
            }
            if (!now.isSameAs(target)) {
                lunchMoney.setBalance(account.ref(), target);
            }
        }
    }

    void forget(Import anImport) {
        imports.updateBalances(anImport.id(), BalanceLog.EMPTY);
    }

    private static Balance target(Import anImport, BalanceLog.Undo entry, Balance now, BigDecimal deleted) {
        Balance before = entry.before();
        if (anImport.choices().balance() == BalanceMode.ADJUST) {
            boolean movedByDeletes = now.amount().compareTo(before.amount()) != 0;
            return movedByDeletes ? now : new Balance(before.amount().subtract(deleted), before.asOf());
        }
        Balance replaced = anImport.balances().replaced();
        StatementBalance closing = anImport.planned().closingBalance();
        boolean stillTheStatements =
                closing != null && closing.asBalance().amount().compareTo(before.amount()) == 0;
        return replaced != null && stillTheStatements ? replaced : before;
    }

    private static List<Account> manualAccounts(Import anImport, LunchMoney lunchMoney) {
        List<AccountRef> used = anImport.planned().accounts();
        return lunchMoney.accounts().stream()
                .filter(account ->
                        used.contains(account.ref()) && !account.ref().synced())
                .toList();
    }

    /** What the user has deleted already is not the undo's to take back. Only an adjusted balance needs the sum. */
    private BigDecimal stillThere(Import anImport, Account account, LunchMoney lunchMoney) {
        Set<Long> present = new HashSet<>();
        if (anImport.choices().balance() == BalanceMode.ADJUST) {
            lunchMoney.transactions(account.ref(), transaction -> present.add(transaction.id()));
        }
        return sent(anImport, account, present::contains);
    }

    private BigDecimal sent(Import anImport, Account account, Predicate<Long> counts) {
        return rows.sentBy(anImport.id(), account.ref().toString(), account.currency()).stream()
                .filter(row -> counts.test(row.transactionId()))
                .map(SentRow::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BalanceLog.@Nullable Undo entryOf(Import anImport, Account account) {
        return imports.require(anImport.id())
                .balances()
                .undo()
                .get(account.ref().toString());
    }

    private void note(Import anImport, Account account, BalanceLog.Undo entry) {
        database.change(() -> imports.updateBalances(
                anImport.id(), imports.require(anImport.id()).balances().with(account.ref(), entry)));
    }
}
