package app.tiffin.accounts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountStatement.Standing;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Link;
import app.tiffin.match.duplicates.StatementOutline;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Each account's statements and bank rows. Its writing methods belong inside a change of the database. */
@Singleton
public class AccountLedger {

    /** Years of rows are read in parts, so that they are not all in memory twice. */
    private static final int DAYS_READ_AT_ONCE = 180;

    private final AccountStatements statements;
    private final LedgerRows rows;

    AccountLedger(AccountStatements statements, LedgerRows rows) {
        this.statements = statements;
        this.rows = rows;
    }

    public List<KnownRow> knownRows(long budgetId, AccountRef account, Span span) {
        Map<UUID, StatementOutline> outlines =
                statements.withRowsBetween(budgetId, account.toString(), span.from(), span.to()).stream()
                        .collect(toMap(AccountStatement::importId, AccountStatement::outline));
        List<KnownRow> known = new ArrayList<>();
        for (LocalDate from = span.from();
                !outlines.isEmpty() && !from.isAfter(span.to());
                from = from.plusDays(DAYS_READ_AT_ONCE)) {
            LocalDate to = Collections.min(List.of(span.to(), from.plusDays(DAYS_READ_AT_ONCE - 1)));
            for (LedgerRow row : rows.between(account.toString(), from, to)) {
                StatementOutline statement = outlines.get(row.id().importId());
                if (statement != null) {
                    known.add(row.in(statement));
                }
            }
        }
        return known;
    }

    /**
     * Those of these rows' transactions that Tiffin created and the user then deleted, or moved to another account. An
     * undo does not count, and neither does deleting everything that an import sent, which means that the user is starting over.
     *
     * @param present the ids of all the account's transactions
     * @param anyElsewhere whether any of the given transactions is in another account
     */
    public Set<Long> deletedByUser(
            long budgetId,
            AccountRef account,
            List<KnownRow> known,
            Set<Long> present,
            Predicate<Set<Long>> anyElsewhere) {
        Map<UUID, List<Long>> goneByImport = known.stream()
                .filter(row -> row.link() == Link.SENT && !present.containsAll(row.transactionIds()))
                .collect(groupingBy(
                        row -> row.key().importId(),
                        mapping(row -> row.transactionIds().get(0), toList())));
        return statements.imported(budgetId, account.toString()).stream()
                .map(AccountStatement::importId)
                .filter(goneByImport::containsKey)
                .filter(id -> {
                    Set<Long> made = Set.copyOf(rows.transactionsMadeBy(id, account.toString()));
                    return made.stream().anyMatch(present::contains) || anyElsewhere.test(made);
                })
                .flatMap(id -> requireNonNull(goneByImport.get(id)).stream())
                .collect(toSet());
    }

    /** Lunch Money's specification says in one place that a synced account keeps no external ids. This puts them back. */
    public List<Transaction> withDroppedIds(AccountRef account, List<Transaction> listed) {
        if (listed.stream().noneMatch(Transaction::postedWithoutId)) {
            return listed;
        }
        Map<Long, String> sentAs = new HashMap<>();
        rows.sentTo(account.toString())
                .forEach(row ->
                        sentAs.put(row.transactionId(), new ExternalId(row.identity(), row.generation()).toString()));
        return listed.stream()
                .map(each -> sentAs.containsKey(each.id()) ? each.withExternalId(sentAs.get(each.id())) : each)
                .toList();
    }

    public void replace(List<LedgerRow> old, List<LedgerRow> current) {
        if (!old.isEmpty()) {
            rows.deleteAll(old);
        }
        if (!current.isEmpty()) {
            rows.saveAll(current);
        }
    }

    public void forget(KnownRow.KnownRowId row) {
        rows.deleteById(new LedgerRowId(row.importId(), row.line()));
    }

    /** What the import sent stays known until it is deleted from the budget. */
    public void withdraw(UUID importId) {
        statements.setStanding(importId, Standing.WITHDRAWN);
        rows.deleteUnsent(importId);
    }
}
