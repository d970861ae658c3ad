package app.tiffin.imports.send;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Ends an import whose rows are all through, after giving its account the statement's balance if that was asked. */
@Singleton
class FinishSending {

    /** More than the clocks of Tiffin and Lunch Money are likely to differ. */
    private static final Duration CLOCK_MARGIN = Duration.ofMinutes(5);

    private final Database database;
    private final ImportRepository imports;
    private final BalanceChanges changes;
    private final Transitions transitions;
    private final Clock clock;

    FinishSending(
            Database database, ImportRepository imports, BalanceChanges changes, Transitions transitions, Clock clock) {
        this.database = database;
        this.imports = imports;
        this.changes = changes;
        this.transitions = transitions;
        this.clock = clock;
    }

    void finish(Import anImport, LunchMoney lunchMoney) {
        StatementBalance closing = anImport.planned().closingBalance();
        // Counted anew, since the last insert may have been answered after the queue read the import.
        boolean allSent = !hasNewRows(anImport);
        if (anImport.choices().balance() == BalanceMode.STATEMENT && closing != null && allSent) {
            setBalance(anImport, closing, lunchMoney);
        } else if (anImport.adjustsBalance() && anImport.balances().movedAsOf() == null) {
            noteDateOfMovedBalance(anImport, lunchMoney);
        }
        transitions.ifUnchanged(anImport, () -> {
            boolean done = allSent && !hasNewRows(anImport);
            transitions.move(anImport, done ? ImportStatus.DONE : ImportStatus.QUEUED, null);
        });
    }

    /** Whether an insert gives a balance a new date is not known. Where it did not, a later date shows the user's hand. */
    private void noteDateOfMovedBalance(Import anImport, LunchMoney lunchMoney) {
        List<AccountRef> accounts = anImport.planned().accounts();
        if (accounts.size() == 1 && !accounts.get(0).synced()) {
            Instant asOf = lunchMoney.balance(accounts.get(0)).asOf();
            if (asOf != null && asOf.isBefore(anImport.createdAt().minus(CLOCK_MARGIN))) {
                database.change(() -> imports.updateBalances(
                        anImport.id(), imports.require(anImport.id()).balances().movingAsOf(asOf)));
            }
        }
    }

    private boolean hasNewRows(Import anImport) {
        return imports.require(anImport.id()).counts().fresh() > 0;
    }

    /** What the account held is recorded even where it is newer: an undo of the newer statement falls back on this one. */
    private void setBalance(Import anImport, StatementBalance closing, LunchMoney lunchMoney) {
        AccountRef account = anImport.planned().accounts().get(0);
        Balance current = lunchMoney.balance(account);
        Balance replaced = anImport.balances().replaced();
        if (replaced == null) {
            database.change(() -> changes.add(anImport, account, current, clock.instant()));
        }
        boolean stillToSet = replaced == null || replaced.isSameAs(current);
        if (stillToSet && !current.isNewerThan(closing.date())) {
            lunchMoney.setBalance(account, closing.asBalance());
        }
    }
}
