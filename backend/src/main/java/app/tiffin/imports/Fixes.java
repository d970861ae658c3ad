package app.tiffin.imports;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.Differences;
import app.tiffin.budget.Account;
import app.tiffin.budget.Budget;
import app.tiffin.imports.audit.Checks;
import app.tiffin.imports.audit.Standings;
import app.tiffin.imports.model.Fix;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.Connection;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Settles differences. A change of the budget is an import of its own, so it goes through the queue, shows in the list, and can be undone. */
@Singleton
public class Fixes {

    private final UserChanges changes;
    private final Connection connection;
    private final Standings standings;
    private final AccountBooks books;
    private final Differences differences;
    private final FixImports fixImports;
    private final Checks checks;

    Fixes(
            UserChanges changes,
            Connection connection,
            Standings standings,
            AccountBooks books,
            Differences differences,
            FixImports fixImports,
            Checks checks) {
        this.checks = checks;
        this.changes = changes;
        this.connection = connection;
        this.standings = standings;
        this.books = books;
        this.differences = differences;
        this.fixImports = fixImports;
    }

    /** Applies one fix to several differences, or to none of them if it is not offered for all. Returns the imports that it queued. */
    public List<Import> apply(Set<String> ids, Fix fix) {
        Budget budget = connection.foreground().budget();
        if (fix == Fix.DELETE) {
            // The user may have deleted the other of two copies since the last check.
            checks.checkNow();
        }
        List<Import> queued = new ArrayList<>();
        changes.make(() -> {
            Set<String> unknown = new HashSet<>(ids);
            for (AccountBook book : books.findByBudgetId(budget.id())) {
                Account account = book.seen();
                List<Difference> chosen = account == null
                        ? List.of()
                        : offering(fix, budget, account)
                                .filter(each -> unknown.remove(each.id()))
                                .toList();
                if (fix == Fix.ACCEPT || fix == Fix.REOPEN) {
                    chosen.stream()
                            .map(Difference::id)
                            .forEach(fix == Fix.ACCEPT ? differences::accept : differences::reopen);
                } else if (!chosen.isEmpty()) {
                    queued.addAll(fixImports.queue(budget, requireNonNull(account), chosen));
                }
            }
            if (!unknown.isEmpty()) {
                throw Refusal.notFound(
                        "There is no such difference with this fix. It may have been settled; GET /coverage lists those that are left.");
            }
        });
        return queued;
    }

    /** For an account that nothing else gives a balance to start from. Money owed is negative. */
    public Import setBalance(String account, String amount) {
        Budget budget = connection.foreground().budget();
        BigDecimal balance = Inputs.amount(amount);
        Account known = books.findByBudgetIdAndAccount(budget.id(), account)
                .map(AccountBook::seen)
                .filter(seen -> !seen.ref().synced())
                .orElseThrow(() -> Refusal.notFound(
                        "There is no such manual account with a statement. GET /coverage lists them."));
        return changes.makeAndGet(() -> fixImports.queueBalanceOfToday(budget, known, balance));
    }

    private Stream<Difference> offering(Fix fix, Budget budget, Account account) {
        return standings.of(budget.id(), account, List.of()).stream()
                .flatMap(standing -> fix == Fix.REOPEN
                        ? standing.accepted().stream()
                        : standing.differences().stream()
                                .filter(each -> Fix.offeredFor(each.kind()).contains(fix)));
    }
}
