package app.tiffin.imports.send;

import static java.util.stream.Collectors.groupingBy;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Batch.State;
import app.tiffin.imports.model.Fate;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Settling;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.ExternalId;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Looks in the budget for rows whose fate an insert did not settle. It waits until nothing else of the import is on its
 * way, so that one listing of an account serves every doubt. That listing has no dates: the user may have changed one.
 */
@Singleton
class ReadBack {

    private static final Set<State> IN_DOUBT = Set.of(State.SETTLING, State.SKIPPED);

    private final Database database;
    private final Rows rows;
    private final Batches batches;
    private final Settling settling;

    ReadBack(Database database, Rows rows, Batches batches, Settling settling) {
        this.database = database;
        this.rows = rows;
        this.batches = batches;
        this.settling = settling;
    }

    boolean isDue(Import subject) {
        return batches.first(subject, State.IN_FLIGHT).isEmpty()
                && !due(subject).isEmpty();
    }

    void readBack(Import subject, LunchMoney lunchMoney) {
        due(subject).stream().collect(groupingBy(Batch::account)).forEach((account, inDoubt) -> {
            Map<String, Long> present = new HashMap<>();
            lunchMoney.transactions(
                    AccountRef.of(account),
                    transaction ->
                            ExternalId.of(transaction).ifPresent(id -> present.put(id.toString(), transaction.id())));
            inDoubt.forEach(batch -> settle(batch, present));
        });
    }

    private List<Batch> due(Import subject) {
        List<Batch> inDoubt = batches.in(subject.id(), IN_DOUBT);
        boolean mayStillLand =
                inDoubt.stream().anyMatch(batch -> batch.state() == State.SETTLING && settling.mayStillLand(batch));
        return mayStillLand ? List.of() : inDoubt;
    }

    private void settle(Batch batch, Map<String, Long> present) {
        Map<Boolean, List<ImportRow>> isPresent = rows.of(batch).stream()
                .collect(Collectors.partitioningBy(
                        row -> present.containsKey(row.externalId().toString())));
        List<ImportRow> found = isPresent.getOrDefault(true, List.of());
        List<ImportRow> missing = isPresent.getOrDefault(false, List.of());
        database.change(() -> {
            if (batch.unknownSince() != null) {
                rows.markSent(found, present);
            } else {
                rows.change(found, row -> row.with(Fate.importedBefore(row.externalId())));
            }
            if (batch.state() == State.SKIPPED) {
                // The skip pointed at a deleted row, whose id Lunch Money remembers.
                rows.change(missing, row -> row.with(row.fate().nextGeneration()));
            }
            batches.replace(batch, batch.missing(missing));
        });
    }
}
