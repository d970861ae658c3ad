package app.tiffin.imports;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.plan.Confirmations;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.store.StatementFiles;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Forgets an import and deletes its file. What it sent stays in the budget, its rows stay in the ledger, and it can no longer be undone. */
@Singleton
public class DeleteImport {

    private final UserChanges changes;
    private final ImportRepository imports;
    private final StatementFiles files;
    private final Rows rows;
    private final BatchRepository batches;
    private final AccountStatements statements;

    private final Confirmations confirmations;

    DeleteImport(
            UserChanges changes,
            ImportRepository imports,
            StatementFiles files,
            Rows rows,
            BatchRepository batches,
            AccountStatements statements,
            Confirmations confirmations) {
        this.changes = changes;
        this.imports = imports;
        this.files = files;
        this.rows = rows;
        this.batches = batches;
        this.statements = statements;

        this.confirmations = confirmations;
    }

    public void delete(UUID id) {
        changes.make(() -> {
            Import anImport = imports.require(id);
            if (anImport.status().isInQueue() || (batches.existsByImportId(id) && !anImport.needsToken())) {
                throw Refusal.conflict(
                        "This import still has rows on their way. Cancel it, and delete it once it is still.");
            }

            if (anImport.committedAt() == null) {
                confirmations.withdraw(anImport);
            } else if (anImport.status() == ImportStatus.PAUSED
                    || imports.inQueue().stream().anyMatch(turn -> turn.id().equals(id))) {
                statements.markUnaudited(id);
            }
            if (!anImport.stands()
                    && anImport.counts().sent() + anImport.counts().replaced() == 0) {
                statements.deleteByImportId(id);
                rows.deleteAll(id);
            }
            imports.deleteById(id);
        });
        files.delete(id);
    }
}
