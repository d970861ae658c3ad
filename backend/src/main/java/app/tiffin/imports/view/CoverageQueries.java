package app.tiffin.imports.view;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Coverage;
import app.tiffin.budget.Account;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the ledger says of each account of the budget. */
@Singleton
public class CoverageQueries {

    /** A month, and a few days for its statement to appear. */
    private static final int DAYS_UNTIL_BEHIND = 35;

    private final AccountStatements statements;
    private final Reconciliations reconciliations;
    private final Connection connection;
    private final Clock clock;

    CoverageQueries(AccountStatements statements, Reconciliations reconciliations, Connection connection, Clock clock) {
        this.statements = statements;
        this.reconciliations = reconciliations;
        this.connection = connection;
        this.clock = clock;
    }

    /** The accounts that have had a statement, those that are behind first. */
    public List<CoverageView> all() {
        LunchMoney lunchMoney = connection.foreground();
        Map<String, List<AccountStatement>> byAccount =
                statements.imported(lunchMoney.budget().id()).stream().collect(groupingBy(AccountStatement::account));
        return lunchMoney.accounts().stream()
                .flatMap(account ->
                        Coverage.of(byAccount.getOrDefault(account.ref().toString(), List.of()))
                                .map(coverage -> view(account, coverage))
                                .stream())
                .sorted(comparing((CoverageView view) -> !view.behind())
                        .thenComparing(CoverageView::through)
                        .thenComparing(CoverageView::accountName))
                .toList();
    }

    private CoverageView view(Account account, Coverage coverage) {
        LocalDate today = LocalDate.now(clock);
        List<CoverageView.DayRange> download = new ArrayList<>();
        coverage.gaps().forEach(gap -> download.add(new CoverageView.DayRange(gap.from(), gap.to())));
        // A closed account needs no more files, and a synced one fills itself.
        if (account.acceptsRows()
                && !account.ref().synced()
                && coverage.through().plusDays(DAYS_UNTIL_BEHIND).isBefore(today)) {
            download.add(new CoverageView.DayRange(coverage.through(), today));
        }
        Optional<RowBalance> balance = reconciliations.balanceOf(coverage.newest());
        Optional<BigDecimal> difference = balance.map(RowBalance::difference)
                .or(() -> Optional.ofNullable(coverage.newest().lastDifference()));
        return new CoverageView(
                account.ref().toString(),
                account.name(),
                account.currency(),
                coverage.through(),
                coverage.gaps(),
                coverage.periods().stream()
                        .map(period -> new CoverageView.DayRange(period.from(), period.to()))
                        .toList(),
                balance.map(RowBalance::agrees)
                        .or(() -> difference.map(sum -> sum.signum() == 0))
                        .orElse(null),
                difference.map(Amounts::text).orElse(null),
                !download.isEmpty(),
                download);
    }
}
