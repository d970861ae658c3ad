package app.tiffin.imports.plan;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.BalanceChoices;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Hands a preview to the queue. */
@Singleton
public class Commit {

    private final ImportRepository imports;
    private final Confirmations confirmations;
    private final BalanceChoices balances;
    private final Transitions transitions;
    private final Clock clock;

    Commit(
            ImportRepository imports,
            Confirmations confirmations,
            BalanceChoices balances,
            Transitions transitions,
            Clock clock) {
        this.imports = imports;
        this.confirmations = confirmations;
        this.balances = balances;
        this.transitions = transitions;
        this.clock = clock;
    }

    public void queue(Import anImport) {
        transitions.ifUnchanged(anImport, () -> {
            if (anImport.committedAt() == null) {
                confirmations.remember(anImport);
                balances.settle(anImport);
            }
            imports.updateCommittedAt(anImport.id(), clock.instant());
            transitions.move(anImport, ImportStatus.QUEUED, null);
        });
    }
}
