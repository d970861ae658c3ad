package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountLedger;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowKey;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Match;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a row new again once its match has been deleted, or has gone to another row. */
@Singleton
public class OfferAgain {

    private final ImportRepository imports;
    private final RowRepository stored;
    private final Rows rows;
    private final AccountStatements statements;
    private final AccountLedger ledger;

    OfferAgain(
            ImportRepository imports,
            RowRepository stored,
            Rows rows,
            AccountStatements statements,
            AccountLedger ledger) {
        this.imports = imports;
        this.stored = stored;
        this.rows = rows;
        this.statements = statements;
        this.ledger = ledger;
    }

    /** An import that has yet to send takes these rows along. In a finished one they wait for the user. */
    public void afterUndo(Import undone) {
        // A plan under way may have listed the account before the deletes, so it starts again.
        imports.findByStatusOrderByCreatedAt(ImportStatus.READING)
                .forEach(other -> imports.updateChoices(other.id(), other.choices(), other.revision() + 1));
        Set<Long> deleted = new HashSet<>();
        Set<RowKey> vacated = new HashSet<>();
        Map<Long, BigDecimal> amountsTakenBack = new HashMap<>();
        rows.forEachPage(
                undone.id(),
                page -> page.forEach(row -> {
                    if (row.status() == RowStatus.UNDONE) {
                        deleted.add(row.outcome().transactionId());
                        vacated.add(RowKey.of(row));
                    } else if (row.replacesMatch()) {
                        amountsTakenBack.put(
                                row.details().matchedIds().get(0), row.entry().amount());
                    }
                }));
        if (deleted.isEmpty() && amountsTakenBack.isEmpty()) {
            return;
        }
        for (AccountStatement gone : statements.findByImportIdOrderById(undone.id())) {
            Span near = gone.facts().period().widenedBy(2 * DuplicateMatcher.NEAR_DAYS);
            Predicate<ImportRow> lostItsMatch = row -> row.details().lookalike() == null
                    ? vacated.contains(RowKey.of(row))
                    : !Collections.disjoint(deleted, row.details().matchedIds())
                            || isInSeriesNear(row, near)
                            || hasAmountIn(amountsTakenBack, row);
            for (AccountStatement other : neighboursOf(gone)) {
                rows.changeAll(
                        other.importId(),
                        row -> gone.account().equals(row.entry().account())
                                        && row.isLeftToMatch()
                                        && lostItsMatch.test(row)
                                ? row.withoutMatch()
                                : row);
            }
            uncoverDeletedImports(gone, near, deleted);
        }
    }

    private static boolean hasAmountIn(Map<Long, BigDecimal> amountByTransaction, ImportRow row) {
        BigDecimal amount = amountByTransaction.get(row.details().matchedIds().get(0));
        return amount != null
                && row.entry().amount() != null
                && amount.compareTo(row.entry().amount()) == 0;
    }

    /** An import that was deleted from the list cannot offer its rows again, so its period is no longer covered. */
    private void uncoverDeletedImports(AccountStatement gone, Span near, Set<Long> deleted) {
        ledger.knownRows(gone.budgetId(), AccountRef.of(gone.account()), near).stream()
                .filter(known -> !Collections.disjoint(deleted, known.transactionIds()))
                .map(known -> known.key().importId())
                .distinct()
                .filter(importId -> !imports.existsById(importId))
                .forEach(importId -> statements.setStanding(importId, AccountStatement.Standing.WITHDRAWN));
    }

    /**
     * In a run of equal rows, this row may be matched with a neighbour's transaction while its own was deleted. The
     * commit matches it again.
     */
    private static boolean isInSeriesNear(ImportRow row, Span days) {
        return row.details().isMatchedBy(Match.Basis.SERIES)
                && days.covers(requireNonNull(row.entry().date()));
    }

    private List<AccountStatement> neighboursOf(AccountStatement gone) {
        Span near = gone.facts().period().widenedBy(HoldingsReader.DAYS_AROUND_ROWS);
        return Stream.of(AccountStatement.Standing.PLANNED, AccountStatement.Standing.IMPORTED)
                .flatMap(
                        standing -> statements
                                .findByBudgetIdAndAccountAndStandingOrderById(gone.budgetId(), gone.account(), standing)
                                .stream())
                .filter(other -> other.facts().period().overlaps(near))
                .toList();
    }

    /** For rows whose transaction a better row has taken. */
    void displaced(List<KnownRow.KnownRowId> keys, long transactionId) {
        for (KnownRow.KnownRowId key : keys) {
            stored.findById(new RowId(key.importId(), key.line()))
                    .ifPresentOrElse(
                            row -> rows.change(
                                    List.of(row),
                                    same -> row.isLeftToMatch()
                                                    && row.details()
                                                            .matchedIds()
                                                            .contains(transactionId)
                                            ? row.withoutMatch()
                                            : row),
                            () -> ledger.forget(key));
        }
    }
}
