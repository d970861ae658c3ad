package app.tiffin.imports.audit;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.partitioningBy;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.Differences;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Says where each account stands, from its last audit and from the ledger as it is now. It makes no request. */
@Singleton
public class Standings {

    private final AccountStatements statements;
    private final Differences differences;
    private final ImportRepository imports;
    private final RowRepository rows;
    private final Books books;

    Standings(
            AccountStatements statements,
            Differences differences,
            ImportRepository imports,
            RowRepository rows,
            Books books) {
        this.statements = statements;
        this.differences = differences;
        this.imports = imports;
        this.rows = rows;
        this.books = books;
    }

    /**
     * Empty if no statement covers a day of it.
     *
     * @param previews statements to count as imported
     */
    public Optional<AccountStanding> of(long budgetId, Account account, List<AccountStatement> previews) {
        String name = account.ref().toString();
        List<AccountStatement> imported = statements.imported(budgetId, name);
        return books.coverage(
                        account,
                        Stream.concat(imported.stream(), previews.stream()).toList())
                .map(coverage -> {
                    Set<String> accepted = differences.accepted();
                    Map<Boolean, List<Difference>> byAcceptance = Stream.concat(
                                    differences.findByBudgetIdAndAccountOrderByDate(budgetId, name).stream(),
                                    coverage.unproved().stream())
                            .collect(partitioningBy(each -> accepted.contains(each.id())));
                    List<Difference> open = new ArrayList<>();
                    List<Difference> undecided = new ArrayList<>();
                    sort(requireNonNull(byAcceptance.get(false)), open, undecided);
                    List<Instant> audits = imported.stream()
                            .filter(AccountStatement::covers)
                            .map(each -> requireNonNullElse(each.auditedAt(), Instant.MIN))
                            .toList();
                    Instant checkedAt = audits.stream()
                            .min(naturalOrder())
                            .filter(Instant.MIN::isBefore)
                            .orElse(null);
                    return new AccountStanding(
                            coverage,
                            open,
                            requireNonNull(byAcceptance.get(true)),
                            undecided,
                            imports.anyUnderWay(budgetId, name),
                            checkedAt,
                            !audits.isEmpty() && checkedAt == null);
                });
    }

    /** The user may have settled a row on its import's page since the audit. One that waits there is no difference yet. */
    private void sort(List<Difference> found, List<Difference> open, List<Difference> undecided) {
        Map<UUID, Boolean> isListed = new HashMap<>();
        for (Difference each : found) {
            UUID importId = each.importId();
            Integer line = each.line();
            ImportRow row = importId == null || line == null || each.kind() == Difference.DifferenceKind.CHANGED
                    ? null
                    : rows.findById(new RowId(importId, line)).orElse(null);
            if (row == null) {
                open.add(each);
            } else if (waitsForTheUser(row) && isListed.computeIfAbsent(row.id().importId(), imports::existsById)) {
                undecided.add(each);
            } else if (!isSettledByUser(row)) {
                open.add(each);
            }
        }
    }

    private static boolean waitsForTheUser(ImportRow row) {
        return row.status() == RowStatus.POSSIBLE_DUPLICATE
                || row.status() == RowStatus.INVALID
                || row.waitsToReplace();
    }

    private static boolean isSettledByUser(ImportRow row) {
        return row.decision() != null && (row.status() == RowStatus.EXCLUDED || row.status() == RowStatus.DUPLICATE);
    }
}
