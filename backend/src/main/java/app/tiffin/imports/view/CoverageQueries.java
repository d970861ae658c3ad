package app.tiffin.imports.view;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Coverage;
import app.tiffin.accounts.Difference;
import app.tiffin.budget.Account;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.imports.audit.Books;
import app.tiffin.imports.audit.Standings;
import app.tiffin.imports.model.Fix;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where each account of the budget stands. It costs no request once the account has been audited. */
@Singleton
public class CoverageQueries {

    /** A month, and a few days for its statement to appear. */
    private static final int DAYS_UNTIL_BEHIND = 35;

    private final AccountStatements statements;
    private final AccountBooks accountBooks;
    private final Standings standings;
    private final Books books;
    private final Connection connection;
    private final Clock clock;

    CoverageQueries(
            AccountStatements statements,
            AccountBooks accountBooks,
            Standings standings,
            Books books,
            Connection connection,
            Clock clock) {
        this.statements = statements;
        this.accountBooks = accountBooks;
        this.standings = standings;
        this.books = books;
        this.connection = connection;
        this.clock = clock;
    }

    /** The accounts that have had a statement, those that are behind first. */
    public List<CoverageView> all() {
        LunchMoney lunchMoney = connection.foreground();
        long budgetId = lunchMoney.budget().id();
        return statements.importedAccounts(budgetId).stream()
                .flatMap(name -> {
                    Optional<AccountBook> book = accountBooks.findByBudgetIdAndAccount(budgetId, name);
                    return book
                            .map(AccountBook::seen)
                            .or(() -> lunchMoney.accounts().stream()
                                    .filter(each -> each.ref().toString().equals(name))
                                    .findFirst())
                            .flatMap(account -> standings
                                    .of(budgetId, account, List.of())
                                    .map(standing -> view(account, standing, book)))
                            .stream();
                })
                .sorted(comparing((CoverageView view) -> !view.behind())
                        .thenComparing(CoverageView::through)
                        .thenComparing(CoverageView::accountName))
                .toList();
    }

    private CoverageView view(Account account, AccountStanding standing, Optional<AccountBook> book) {
        Coverage coverage = standing.coverage();
        List<CoverageView.DayRange> download = toDownload(account, coverage);
        boolean mayLackAStart = book.map(AccountBook::balance)
                .filter(facts -> facts.own().amount().signum() == 0)
                .isPresent();
        return new CoverageView(
                account.ref().toString(),
                account.name(),
                account.currency(),
                coverage.through(),
                coverage.gaps(),
                coverage.periods().stream()
                        .map(period -> new CoverageView.DayRange(period.from(), period.to()))
                        .toList(),
                standing.agrees(),
                standing.unaudited() ? null : Amounts.text(sumOf(standing.differences())),
                standing.differences().stream()
                        .map(each -> DifferenceView.of(each, Fix.offeredFor(each.kind())))
                        .toList(),
                standing.accepted().stream()
                        .map(each -> DifferenceView.of(each, List.of(Fix.REOPEN)))
                        .toList(),
                standing.undecided().stream()
                        .collect(groupingBy(each -> String.valueOf(each.importId()), LinkedHashMap::new, counting()))
                        .entrySet()
                        .stream()
                        .map(each -> new CoverageView.UndecidedRows(
                                each.getKey(), each.getValue().intValue()))
                        .toList(),
                standing.underWay(),
                standing.checkedAt(),
                !download.isEmpty(),
                download,
                Amounts.text(account.balance().amount()),
                mayLackAStart
                        && book.orElseThrow()
                                .lacksAStart(
                                        books.bankBalance(coverage.newest().budgetId(), account, Map.of()),
                                        coverage.days().from()),
                account.owed());
    }

    private List<CoverageView.DayRange> toDownload(Account account, Coverage coverage) {
        LocalDate today = LocalDate.now(clock);
        List<CoverageView.DayRange> download = new ArrayList<>();
        coverage.gaps().forEach(gap -> download.add(new CoverageView.DayRange(gap.from(), gap.to())));
        // A closed account needs no more files, and a synced one fills itself.
        if (account.acceptsRows()
                && !account.ref().synced()
                && coverage.through().plusDays(DAYS_UNTIL_BEHIND).isBefore(today)) {
            download.add(new CoverageView.DayRange(coverage.through(), today));
        }
        return download;
    }

    private static BigDecimal sumOf(List<Difference> differences) {
        return differences.stream()
                .filter(each -> each.kind() != Difference.DifferenceKind.BALANCE)
                .map(Difference::excess)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
