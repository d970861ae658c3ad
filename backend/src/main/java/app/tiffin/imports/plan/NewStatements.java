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
import app.tiffin.match.Span;
import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Layout;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Describes one account's part of a file for the ledger. */
@Singleton
record NewStatements(AccountStatements statements, StatementFiles files, Database database, AccountBooks books) {

    /** With no import that moved its balance in, it was made empty. */
    void noteMade(long budgetId, Account account, @Nullable UUID movedInBy) {
        database.change(
                () -> books.updateOrigin(books.idOf(budgetId, account.ref().toString()), movedInBy == null, movedInBy));
    }

    /** The preview's verdict and its balance are worked out from the account as the plan saw it. */
    void noteSeen(long budgetId, Account account, Span days) {
        String name = account.ref().toString();
        Optional<AccountBook> book = books.findByBudgetIdAndAccount(budgetId, name);
        if (book.isEmpty() && account.justMade() && account.balance().isNewerThan(days.from())) {
            noteMade(budgetId, account, null);
        }
        if (!book.map(AccountBook::seen).equals(Optional.of(account))) {
            database.change(() -> books.updateSeen(books.idOf(budgetId, name), account));
        }
    }

    AccountStatement of(Import anImport, long budgetId, Layout layout, Account account, FilePart part) {
        Section section = asOwed(part.section(), part, account, budgetId);
        StatementFacts facts =
                StatementFacts.of(section, part.rows(), anImport.choices().from());
        ClosingBalance later = part.stated().later();
        // A balance that was inferred from a table's lines counts only if it is proved.
        boolean balanceKnown = section.closingBalance() != null
                && (section.proved() || layout.columns().isEmpty())
                && part.rows().stream()
                        .allMatch(
                                row -> row.currency() == null || row.currency().equals(account.currency()));
        boolean movedIn = books.findByBudgetIdAndAccount(budgetId, account.ref().toString())
                .map(AccountBook::movedInBy)
                .equals(Optional.of(anImport.id()));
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
                later == null || (account.owed() && later.amount().signum() > 0) ? facts : facts.with(later),
                balanceKnown,
                // An investment account is worth its holdings, which no list of payments gives.
                account.ref().synced() || (account.type() == AccountType.INVESTMENT && !movedIn)
                        ? BalanceMode.KEEP
                        : BalanceMode.STATEMENT,
                null,
                BigDecimal.ZERO,
                List.of(),
                false,
                null,
                null);
    }

    /**
     * A file that states only a closing balance may write a debt as positive, unless it says that the account holds cash. The balance that it must have opened with
     * tells, if that is one that the account has had. Otherwise a card is seldom in credit both before and after.
     */
    private Section asOwed(Section section, FilePart part, Account account, long budgetId) {
        BigDecimal closing = section.closingBalance();
        if (!account.owed()
                || part.stated().type() == AccountType.CASH
                || closing == null
                || closing.signum() <= 0
                || section.openingBalance() != null) {
            return section;
        }
        BigDecimal moved = part.rows().stream().map(Row::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        Set<BigDecimal> known = new TreeSet<>(List.of(account.balance().amount()));
        statements
                .imported(budgetId, account.ref().toString())
                .forEach(each ->
                        Optional.ofNullable(each.facts().closingBalance()).ifPresent(known::add));
        boolean debt = known.contains(closing.negate().subtract(moved))
                || (!known.contains(closing.subtract(moved))
                        && closing.compareTo(moved) > 0
                        && account.balance().amount().signum() <= 0);
        return debt
                ? new Section(
                        section.account(),
                        section.number(),
                        section.currency(),
                        section.from(),
                        section.to(),
                        section.periodStated(),
                        null,
                        closing.negate(),
                        section.proved())
                : section;
    }
}
