package app.tiffin.imports;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.imports.view.Reconciliations;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

/** Plans imports again, and deletes them. */
@Singleton
public class Imports {

    private final UserChanges changes;
    private final ImportRepository imports;
    private final StatementFiles files;
    private final Rows rows;
    private final BatchRepository batches;
    private final AccountStatements statements;
    private final Reconciliations reconciliations;
    private final Transitions transitions;

    Imports(
            UserChanges changes,
            ImportRepository imports,
            StatementFiles files,
            Rows rows,
            BatchRepository batches,
            AccountStatements statements,
            Reconciliations reconciliations,
            Transitions transitions) {
        this.changes = changes;
        this.imports = imports;
        this.files = files;
        this.rows = rows;
        this.batches = batches;
        this.statements = statements;
        this.reconciliations = reconciliations;
        this.transitions = transitions;
    }

    /** Plans the preview again, as after a change in what Tiffin remembers. */
    public void planAgain(UUID id) {
        revise(id, (choices, askedAbout) -> choices);
    }

    /**
     * Changes what the user has said, and plans the preview again. Edits of rows are kept.
     *
     * @param change is given the choices so far, and {@link Import#accountsAskedAbout}
     */
    public Import revise(UUID id, BiFunction<Choices, List<String>, Choices> change) {
        return changes.to(id, anImport -> {
            if (anImport.committedAt() != null || anImport.status() == ImportStatus.CANCELLED) {
                throw Refusal.conflict(
                        "This import has been committed or cancelled. Upload the file again to change it.");
            }
            Choices choices = change.apply(anImport.choices().underReview(), anImport.accountsAskedAbout());
            Inputs.check(choices);
            transitions.move(anImport, ImportStatus.READING, null);
            imports.updateChoices(id, choices, anImport.revision() + 1);
        });
    }

    /** Forgets the import and deletes its file. What it sent stays in the budget and in the ledger, and can no longer be undone. */
    public void delete(UUID id) {
        changes.make(() -> {
            Import anImport = imports.require(id);
            if (anImport.status().isInQueue() || (batches.existsByImportId(id) && !anImport.needsToken())) {
                throw Refusal.conflict(
                        "This import still has rows on their way. Cancel it, and delete it once it is still.");
            }
            reconciliations.keepDifferences(anImport);
            statements.deleteUnused(id);
            rows.deleteAll(id);
            imports.deleteById(id);
        });
        files.delete(id);
    }
}
