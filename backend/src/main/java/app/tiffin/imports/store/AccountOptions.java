package app.tiffin.imports.store;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Refusal;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** The options that an account remembers: what was said for an import, or else last time. */
@Singleton
public class AccountOptions {

    private final Database database;
    private final ImportRepository imports;
    private final AccountBooks books;

    AccountOptions(Database database, ImportRepository imports, AccountBooks books) {
        this.database = database;
        this.imports = imports;
        this.books = books;
    }

    /** For the first of its accounts. */
    public BalanceMode of(Import anImport) {
        Preview preview = anImport.preview();
        return preview == null || preview.accounts().isEmpty()
                ? requireNonNullElse(anImport.choices().balance(), BalanceMode.STATEMENT)
                : of(anImport, preview.accounts().get(0));
    }

    public BalanceMode of(Import anImport, AccountRef account) {
        return Optional.ofNullable(anImport.choices().balance())
                .or(() -> books.findByBudgetIdAndAccount(anImport.planned().budgetId(), account.toString())
                        .map(AccountBook::mode))
                .orElse(BalanceMode.STATEMENT);
    }

    public boolean appliesRules(Import anImport, AccountRef account) {
        return Optional.ofNullable(anImport.choices().applyRules())
                .or(() -> books.findByBudgetIdAndAccount(anImport.planned().budgetId(), account.toString())
                        .map(AccountBook::applyRules))
                .orElse(false);
    }

    /** For any of its accounts. */
    public boolean appliesRules(Import anImport) {
        return (anImport.preview() == null || anImport.planned().accounts().isEmpty())
                ? Boolean.TRUE.equals(anImport.choices().applyRules())
                : anImport.planned().accounts().stream().anyMatch(account -> appliesRules(anImport, account));
    }

    /** Makes what was said for the import its accounts' default. It belongs inside a change of the database. */
    public void remember(Import anImport) {
        for (AccountRef account : anImport.planned().accounts()) {
            long book = books.idOf(anImport.planned().budgetId(), account.toString());
            Optional.ofNullable(anImport.choices().balance()).ifPresent(said -> books.updateMode(book, said));
            Optional.ofNullable(anImport.choices().applyRules()).ifPresent(said -> books.updateApplyRules(book, said));
        }
    }

    /** Sets whether the balance follows the bank, in this preview and in later ones for its accounts. It needs no new plan. */
    public Import follow(UUID id, boolean follow) {
        return database.changeAndGet(() -> {
            Import anImport = imports.require(id);
            if (anImport.preview() == null || !anImport.status().isPreview()) {
                throw Refusal.conflict("The balance can be chosen only while the preview waits for you.");
            }
            if (anImport.planned().accounts().stream().allMatch(AccountRef::synced)) {
                throw Refusal.invalid("This file goes to no manual account, so there is no balance to set.");
            }
            imports.updateChoices(
                    id,
                    anImport.choices().withBalance(follow ? BalanceMode.STATEMENT : BalanceMode.KEEP),
                    anImport.revision());
            remember(imports.require(id));
            return imports.require(id);
        });
    }
}
