package app.tiffin.imports.view;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.BalanceFacts;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.BankBalance;
import app.tiffin.budget.Account;
import app.tiffin.imports.audit.Books;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.AccountOptions;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an account's balance will become once some previews are imported. */
@Singleton
record BalanceForecast(Books books, AccountOptions choices, Stamps stamps) {

    /** Empty where it stays as it is. */
    Optional<BigDecimal> of(Import preview, AccountBook book, List<AccountStatement> previews) {
        Account account = book.seen();
        if (account == null || account.ref().synced()) {
            return Optional.empty();
        }
        BalanceFacts facts = books.bankBalance(book.budgetId(), account, Map.of())
                .having(book.balance(), account.balance(), Instant.EPOCH.plusNanos(1));
        BalanceMode chosen = choices.of(preview, account.ref());
        BankBalance bank = books.bankBalanceWith(
                account,
                previews.stream()
                        .map(each -> each.committed(chosen, stamps.next()))
                        .toList());
        return Optional.of(book.target(bank, facts).amount())
                .filter(target -> target.compareTo(account.balance().amount()) != 0);
    }
}
