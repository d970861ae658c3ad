package app.tiffin.imports.send;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.StatementBalance;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.Map;

/** Ends an import whose rows are all through, after giving its account the statement's balance if that was asked. */
@Singleton
class FinishSending {

    private final Database database;
    private final ImportRepository imports;
    private final Transitions transitions;

    FinishSending(Database database, ImportRepository imports, Transitions transitions) {
        this.database = database;
        this.imports = imports;
        this.transitions = transitions;
    }

    void finish(Import anImport, LunchMoney lunchMoney) {
        StatementBalance closing = anImport.planned().closingBalance();
        if (anImport.choices().balance() == BalanceMode.STATEMENT && closing != null) {
            setBalance(anImport, closing, lunchMoney);
        }
        transitions.ifUnchanged(anImport, () -> {
            boolean rowsIncludedMeanwhile =
                    imports.require(anImport.id()).counts().fresh() > 0;
            transitions.move(anImport, rowsIncludedMeanwhile ? ImportStatus.QUEUED : ImportStatus.DONE, null);
        });
    }

    private void setBalance(Import anImport, StatementBalance closing, LunchMoney lunchMoney) {
        AccountRef account = anImport.planned().accounts().get(0);
        Balance current = lunchMoney.balance(account);
        if (current.isNewerThan(closing.date())) {
            return;
        }
        if (anImport.balances().replaced() == null) {
            database.change(() -> imports.updateBalances(anImport.id(), new BalanceLog(current, Map.of())));
        }
        lunchMoney.setBalance(account, closing.asBalance());
    }
}
