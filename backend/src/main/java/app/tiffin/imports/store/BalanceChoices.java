package app.tiffin.imports.store;

import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Refusal;
import app.tiffin.memory.RememberedBalance;
import app.tiffin.memory.RememberedBalances;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.UUID;

/** What an import does to its account's balance: what was said for the import, or else remembered for the account. */
@Singleton
public class BalanceChoices {

    private final Database database;
    private final ImportRepository imports;
    private final RememberedBalances remembered;

    BalanceChoices(Database database, ImportRepository imports, RememberedBalances remembered) {
        this.database = database;
        this.imports = imports;
        this.remembered = remembered;
    }

    public BalanceMode of(Import anImport) {
        BalanceMode said = anImport.choices().balance();
        if (said != null) {
            return said;
        }
        Preview preview = anImport.preview();
        boolean taken = preview != null
                && preview.closingBalance() != null
                && preview.closingBalance().newerThanAccount()
                && remembered.existsByBudgetIdAndAccount(preview.budgetId(), accountOf(preview));
        return taken ? BalanceMode.STATEMENT : BalanceMode.KEEP;
    }

    /** Fixes the choice at the commit, so that a choice remembered later does not change an import under way. */
    public void settle(Import anImport) {
        store(anImport, of(anImport));
    }

    /**
     * Sets whether this preview, and later ones for its account, take the statement's balance. It needs no new plan.
     */
    public Import remember(UUID id, boolean take) {
        return database.changeAndGet(() -> {
            Import anImport = imports.require(id);
            Preview preview = anImport.preview();
            boolean waits = anImport.status() == ImportStatus.READY || anImport.status() == ImportStatus.NEEDS_INPUT;
            if (preview == null || !waits) {
                throw Refusal.conflict("The balance can be chosen only while the preview waits for you.");
            }
            if (preview.closingBalance() == null) {
                throw Refusal.invalid("This file has no closing balance for one manual account.");
            }
            remembered.deleteByBudgetIdAndAccount(preview.budgetId(), accountOf(preview));
            if (take) {
                remembered.save(new RememberedBalance(null, preview.budgetId(), accountOf(preview)));
            }
            store(anImport, take ? BalanceMode.STATEMENT : BalanceMode.KEEP);
            return imports.require(id);
        });
    }

    private void store(Import anImport, BalanceMode mode) {
        imports.updateChoices(anImport.id(), anImport.choices().withBalance(mode), anImport.revision());
    }

    /** A preview has a closing balance only where all its rows go to one account. */
    private static String accountOf(Preview preview) {
        return preview.accounts().get(0).toString();
    }
}
