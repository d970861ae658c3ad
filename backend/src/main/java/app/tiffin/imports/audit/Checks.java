package app.tiffin.imports.audit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.match.Span;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Audits every covered day of every account, from one listing of the budget: once a day, and on request. */
@Singleton
public class Checks {

    private static final Logger LOG = LoggerFactory.getLogger(Checks.class);
    private static final Duration BETWEEN_CHECKS = Duration.ofDays(1);
    private static final Duration AFTER_A_TRY = Duration.ofMinutes(30);

    private final AccountStatements statements;
    private final ImportRepository imports;
    private final Connection connection;
    private final Rematch rematch;
    private final Auditor auditor;
    private final BalanceDates dates;
    private final Stamps stamps;
    private Instant nextTry = Instant.MIN;

    Checks(
            AccountStatements statements,
            ImportRepository imports,
            Connection connection,
            Rematch rematch,
            Auditor auditor,
            BalanceDates dates,
            Stamps stamps) {
        this.statements = statements;
        this.imports = imports;
        this.connection = connection;
        this.rematch = rematch;
        this.auditor = auditor;
        this.dates = dates;
        this.stamps = stamps;
    }

    public void checkNow() {
        check(connection.foreground());
    }

    /** For one thread, which calls it now and then. */
    public void checkIfDue() {
        Instant now = stamps.next();
        List<Long> due = statements.budgetsNotAuditedSince(now.minus(BETWEEN_CHECKS));
        if (due.isEmpty() || now.isBefore(nextTry) || imports.existsByStatusIn(ImportStatus.IN_QUEUE)) {
            return;
        }
        nextTry = now.plus(AFTER_A_TRY);
        try {
            LunchMoney lunchMoney = connection.background();
            if (due.contains(lunchMoney.budget().id())) {
                check(lunchMoney);
            }
        } catch (LunchMoneyException unreachable) {
            LOG.info("The daily check of the accounts could not reach the budget, and is tried again later.");
        }
    }

    /** An account with an import under way is passed over. That import's end audits it, and until then it does not agree. */
    private void check(LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        Map<AccountRef, Span> covered = statements.imported(budgetId).stream()
                .collect(toMap(AccountStatement::ref, each -> each.facts().period(), Span::joinedWith));
        if (covered.isEmpty()) {
            return;
        }
        List<Account> accounts = lunchMoney.freshAccounts();
        BudgetListing listing = BudgetListing.takeAll(stamps.next(), lunchMoney);
        for (Account account : accounts) {
            Span days = covered.get(account.ref());
            boolean done = days == null;
            while (!done
                    && imports.inQueue().stream()
                            .noneMatch(
                                    turn -> turn.isFor(budgetId, account.ref().toString()))) {
                Span around = requireNonNull(days).widenedBy(Ledger.DAYS_AROUND);
                done = auditor.audit(
                        rematch.timeline(account, around.widenedBy(Ledger.DAYS_AROUND), listing, lunchMoney),
                        around,
                        () -> dates.asSet(account, lunchMoney),
                        budgetId);
            }
        }
    }
}
