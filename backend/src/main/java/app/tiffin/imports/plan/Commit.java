package app.tiffin.imports.plan;

import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Hands a preview to the queue. */
@Singleton
public class Commit {

    private final ImportRepository imports;
    private final Confirmations confirmations;
    private final Listings listings;
    private final Transitions transitions;
    private final Stamps stamps;

    Commit(
            ImportRepository imports,
            Confirmations confirmations,
            Listings listings,
            Transitions transitions,
            Stamps stamps) {
        this.imports = imports;
        this.confirmations = confirmations;
        this.listings = listings;
        this.transitions = transitions;
        this.stamps = stamps;
    }

    /** An import that commits by itself goes on from the listing that its plan has just used. */
    public void queue(Import anImport, @Nullable BudgetListing justListed) {
        transitions.ifUnchanged(anImport, () -> {
            listings.startFrom(anImport, justListed);
            if (anImport.committedAt() == null) {
                confirmations.remember(anImport);
            }
            imports.updateCommittedAt(anImport.id(), stamps.next());
            transitions.move(anImport, ImportStatus.QUEUED, null);
        });
    }
}
