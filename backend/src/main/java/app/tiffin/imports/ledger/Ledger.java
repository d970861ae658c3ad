package app.tiffin.imports.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Repeats;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.store.DaysOfRows;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.store.SentRow;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.StatementOutline;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads each account's statements and their rows. Both outlast their import's entry in the list. */
@Singleton
public class Ledger {

    /** Wide enough to find, by its id, a row that the user moved to the month before or after. */
    public static final int DAYS_AROUND = 35;

    private final AccountStatements statements;
    private final RowRepository rows;

    Ledger(AccountStatements statements, RowRepository rows) {
        this.statements = statements;
        this.rows = rows;
    }

    /** Those that may have a row on these days, whatever their standing. A purchase may lie before its statement's period. */
    public List<AccountStatement> statementsAround(long budgetId, AccountRef account, Span days) {
        Span around = days.widenedBy(DAYS_AROUND);
        return statements.overlapping(budgetId, account.toString(), around.from(), around.to());
    }

    public List<LedgerRow> rowsOf(AccountStatement statement, Span days) {
        StatementOutline outline = statement.outline();
        List<LedgerRow> all = new ArrayList<>();
        Repeats repeats = new Repeats();
        List<ImportRow> page;
        int line = 0;
        do {
            page = rows.ofAccount(statement.importId(), line, statement.account(), days.from(), days.to(), Rows.PAGE);
            for (ImportRow row : page) {
                row.asBankRow(outline).ifPresent(bank -> all.add(LedgerRow.of(row, bank.sharing(repeats))));
                line = row.line();
            }
        } while (page.size() == Rows.PAGE);
        return all;
    }

    /** Its period and the days of all its rows. */
    public Span daysOf(AccountStatement statement) {
        DaysOfRows found = rows.days(statement.importId(), statement.account());
        Span period = statement.facts().period();
        return found.first() == null || found.last() == null
                ? period
                : period.joinedWith(new Span(found.first(), found.last()));
    }

    /** The days that must be listed to match these of the statement's. A misread date may have put a row anywhere. */
    public Span daysAround(AccountStatement statement, Span days) {
        return statement.sameFile().stream()
                .flatMap(id -> statements.findByImportIdAndAccount(id, statement.account()).stream())
                .map(this::daysOf)
                .reduce(days, Span::joinedWith)
                .widenedBy(DAYS_AROUND);
    }

    public Span daysAround(AccountStatement statement) {
        return daysAround(statement, daysOf(statement));
    }

    Stream<Long> sentByAStandingImport(List<Long> transactionIds, AccountRef account) {
        return transactionIds.isEmpty()
                ? Stream.empty()
                : rows.sentAs(transactionIds).stream()
                        .filter(row -> statements
                                .findByImportIdAndAccount(row.id().importId(), account.toString())
                                .filter(each -> each.standing() == AccountStatement.Standing.IMPORTED)
                                .isPresent())
                        .map(row -> requireNonNull(row.delivery().transactionId()));
    }

    Set<Long> transactionsMadeBy(AccountStatement statement) {
        return rows.sentBy(statement.importId(), statement.account()).stream()
                .map(SentRow::transactionId)
                .filter(Objects::nonNull)
                .collect(toSet());
    }
}
