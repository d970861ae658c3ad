package app.tiffin.imports.plan;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Section;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Describes one account's part of a file for the ledger. */
@Singleton
record NewStatements(AccountStatements statements, StatementFiles files, Database database, AccountBooks books) {

    void noteMadeEmpty(long budgetId, Account account) {
        database.change(
                () -> books.updateMadeEmpty(books.idOf(budgetId, account.ref().toString()), true));
    }

    /** The preview's verdict and its balance are worked out from the account as the plan saw it. */
    void noteSeen(long budgetId, Account account) {
        String name = account.ref().toString();
        if (!books.findByBudgetIdAndAccount(budgetId, name)
                .map(AccountBook::seen)
                .equals(Optional.of(account))) {
            database.change(() -> books.updateSeen(books.idOf(budgetId, name), account));
        }
    }

    AccountStatement of(Import anImport, long budgetId, Layout layout, Account account, FilePart part) {
        Section section = part.section();
        // A balance that was inferred from a table's lines counts only if it is proved.
        boolean balanceKnown = section.closingBalance() != null
                && (section.proved() || layout.columns().isEmpty())
                && part.rows().stream()
                        .allMatch(
                                row -> row.currency() == null || row.currency().equals(account.currency()));
        return new AccountStatement(
                null,
                anImport.id(),
                budgetId,
                account.ref().toString(),
                AccountStatement.Standing.PLANNED,
                layout.fingerprint(),
                anImport.fileName(),
                statements.importIds(budgetId, account.ref().toString()).stream()
                        .filter(other -> files.areSame(anImport.id(), other))
                        .toList(),
                StatementFacts.of(section, part.rows(), anImport.choices().from()),
                balanceKnown,
                // An investment account is worth its holdings, which no list of payments gives.
                account.ref().synced() || account.type() == AccountType.INVESTMENT
                        ? BalanceMode.KEEP
                        : BalanceMode.STATEMENT,
                null,
                BigDecimal.ZERO,
                List.of(),
                false,
                null,
                null);
    }
}
