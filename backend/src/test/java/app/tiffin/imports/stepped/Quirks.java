package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.NewPart;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.ServerError;
import app.tiffin.sandbox.SandboxTransaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Gives a budget the other answer to what Lunch Money's documents leave open, and faults that last. */
final class Quirks {

    boolean remembersDeletedIds;
    boolean deletesMoveBalance;
    boolean syncedDropsIds;
    boolean refusesSplits;
    boolean namesRefusedRows = true;
    BigDecimal refusedAmount = BigDecimal.ZERO;

    /** An insert with such a row stores nothing, and draws an error. */
    Predicate<NewTransaction> drawsServerError = row -> false;

    /** The errors that such an insert draws, in turn. Null is a cut connection. */
    Supplier<ServerError> serverErrors = () -> new ServerError(500, "Undefined binding");

    /** What Tiffin inserted and deleted, as it was at that moment. */
    final List<NewTransaction> inserted = new ArrayList<>();

    final List<SandboxTransaction> deleted = new ArrayList<>();

    private final SteppedBudget budget;
    private final Set<String> deletedIds = new HashSet<>();

    Quirks(SteppedBudget budget) {
        this.budget = budget;
    }

    InsertOutcome insert(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {

        Map<String, String> refused = rows.stream()
                .filter(row -> row.amount().compareTo(refusedAmount) == 0)
                .collect(toMap(NewTransaction::externalId, row -> "Not this amount."));
        if (!refused.isEmpty()) {
            return new InsertOutcome.RowsRefused(namesRefusedRows ? refused : Map.of(), "Not this amount.");
        }
        if (rows.stream().anyMatch(drawsServerError)) {
            return new InsertOutcome.Unknown(serverErrors.get());
        }
        List<NewTransaction> passed =
                rows.stream().filter(row -> !isRemembered(row)).toList();
        Map<String, Long> created = passed.isEmpty() ? Map.of() : send(importId, passed, moveBalance, applyRules);
        Set<String> skipped = new HashSet<>();
        for (NewTransaction row : rows) {
            Long id = created.get(row.externalId());
            if (id == null) {
                skipped.add(row.externalId());
                continue;
            }
            inserted.add(row);
            if (syncedDropsIds && row.account().synced()) {
                budget.owner.setExternalId(id, null);
            }
        }
        return new InsertOutcome.Answered(created, skipped);
    }

    Map<Long, String> delete(List<Long> ids) {
        List<SandboxTransaction> asked = among(ids);
        Map<Long, String> refused = deleting(ids, () -> budget.client().delete(ids));
        asked.stream().filter(row -> !refused.containsKey(row.id())).forEach(deleted::add);
        return refused;
    }

    Optional<String> split(long id, List<NewPart> parts) {
        return refusesSplits ? Optional.of("Not these parts.") : budget.client().split(id, parts);
    }

    /** The sandbox moves the balance for a delete, and forgets the external id. */
    <T> T deleting(List<Long> ids, Supplier<T> deletion) {
        Map<AccountRef, Balance> before = budget.balances();
        among(ids).forEach(row -> deletedIds.add(row.account() + " " + row.externalId()));
        T result = deletion.get();
        if (!deletesMoveBalance) {
            before.forEach(budget::setBalance);
        }
        return result;
    }

    private boolean isRemembered(NewTransaction row) {
        return remembersDeletedIds
                && !row.account().synced()
                && deletedIds.contains(SteppedBudget.nameOf(row.account()) + " " + row.externalId());
    }

    private Map<String, Long> send(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {
        try (InsertSlot slot = budget.client().awaitInsertSlot()) {
            InsertOutcome outcome = slot.insert(importId, rows, moveBalance, applyRules);
            assertThat(outcome).isInstanceOf(InsertOutcome.Answered.class);
            return ((InsertOutcome.Answered) outcome).created();
        }
    }

    private List<SandboxTransaction> among(List<Long> ids) {
        return budget.held().stream().filter(row -> ids.contains(row.id())).toList();
    }
}
