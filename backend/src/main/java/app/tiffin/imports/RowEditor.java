package app.tiffin.imports;

import app.tiffin.category.Payees;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.SavedEdit;
import app.tiffin.imports.send.Replacements;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The user's changes to rows. They are kept apart as well, so that they outlast a new plan. */
@Singleton
public class RowEditor {

    private static final Set<ImportStatus> EDITABLE = EnumSet.of(
            ImportStatus.NEEDS_INPUT,
            ImportStatus.READY,
            ImportStatus.QUEUED,
            ImportStatus.SENDING,
            ImportStatus.PAUSED,
            ImportStatus.DONE);

    private final UserChanges changes;
    private final RowRepository repository;
    private final Rows rows;
    private final EditRepository edits;
    private final BatchRepository batches;
    private final EditReader reader;
    private final Corrections corrections;
    private final Replacements replacements;

    RowEditor(
            UserChanges changes,
            RowRepository repository,
            Rows rows,
            EditRepository edits,
            BatchRepository batches,
            EditReader reader,
            Corrections corrections,
            Replacements replacements) {
        this.replacements = replacements;
        this.changes = changes;
        this.repository = repository;
        this.rows = rows;
        this.edits = edits;
        this.batches = batches;
        this.reader = reader;
        this.corrections = corrections;
    }

    public ImportRow edit(UUID id, int line, RowChange change) {
        Edit edit = reader.read(id, change);
        changes.to(id, anImport -> {
            Predicate<ImportRow> editable = editableRowsOf(anImport);
            ImportRow row = find(id, line);
            if (!editable.test(row)) {
                throw Refusal.conflict(
                        row.status() == RowStatus.NEW
                                ? "This row is on its way. Pause the import to change it."
                                : "This row has been sent. Change it in Lunch Money.");
            }
            if (change.account() != null
                    && row.entry().account() != null
                    && !change.account().equals(row.entry().account())) {
                throw Refusal.invalid("A row cannot move to another account by itself. Change the import's accounts.");
            }
            if (change.replaces() && !row.canReplace()) {
                throw Refusal.invalid("Only a row that is held beside a look-alike of another amount can replace it.");
            }
            if (change.transfer() != null) {
                corrections.setTransfer(row, change.transfer());
                row = find(id, line);
            }
            ImportRow edited = apply(edit, row);
            if (Boolean.TRUE.equals(change.include()) && edited.status() != RowStatus.NEW) {
                throw Refusal.invalid(
                        "Line " + line + " needs a date, an amount and an account before it can be sent.");
            }
            rows.change(List.of(row), before -> edited);
            boolean toLike = change.changesCategory()
                    && Boolean.TRUE.equals(change.applyToLike())
                    && !row.source().merchant().isBlank();
            followUp(anImport, change, edited, toLike);
            if (toLike) {
                applyToLike(edited, editable);
            }
        });
        return find(id, line);
    }

    /** Passes over the rows that are sent, or that the action is not meant for. Returns how many it changed. */
    public int editAll(UUID id, Set<Integer> lines, RowAction action, @Nullable Long categoryId) {
        RowChange change = action.asChange(categoryId);
        Edit edit = reader.read(id, change);
        AtomicInteger changed = new AtomicInteger();
        changes.to(id, anImport -> {
            Predicate<ImportRow> chosen = editableRowsOf(anImport)
                    .and(row -> lines.contains(row.line()))
                    .and(action::isMeantFor);
            rows.forEachPage(id, page -> {
                List<ImportRow> edited =
                        rows.change(page.stream().filter(chosen).toList(), row -> apply(edit, row));
                edited.forEach(row -> followUp(anImport, change, row, false));
                changed.addAndGet(edited.size());
            });
        });
        return changed.get();
    }

    /** Includes, or leaves out, every row of one status. */
    public Import decideAll(UUID id, RowStatus status, boolean include) {
        return changes.to(id, anImport -> {
            Predicate<ImportRow> editable = editableRowsOf(anImport);
            rows.changeAll(
                    id,
                    row -> row.status() == status && editable.test(row) ? apply(Edit.including(include), row) : row);
        });
    }

    private void followUp(Import anImport, RowChange change, ImportRow edited, boolean forLikeRows) {
        if (anImport.committedAt() != null) {
            replacements.request(edited);
        }
        if (change.changesCategory()) {
            corrections.remember(anImport, edited, forLikeRows);
        }
    }

    private void applyToLike(ImportRow model, Predicate<ImportRow> editable) {
        String merchant = Payees.key(model.source().merchant());
        Edit edit = Edit.categorising(model.category());
        rows.changeAll(
                model.id().importId(),
                row -> editable.test(row) && Payees.key(row.source().merchant()).equals(merchant)
                        ? apply(edit, row)
                        : row);
    }

    private ImportRow apply(Edit asked, ImportRow row) {
        Edit edit = asked.seeing(row);
        Optional<SavedEdit> earlier = edits.findById(row.id());
        earlier.ifPresentOrElse(
                saved -> edits.update(new SavedEdit(row.id(), saved.edit().then(edit))),
                () -> edits.save(new SavedEdit(row.id(), edit)));
        return edit.applyTo(row);
    }

    private Predicate<ImportRow> editableRowsOf(Import anImport) {
        if (!EDITABLE.contains(anImport.status())
                || anImport.isBeingUndone()
                || anImport.resumesAs() == ImportStatus.READING) {
            throw Refusal.conflict("Rows cannot be changed while the import's status is "
                    + anImport.status().word() + ".");
        }
        Set<Integer> queued = batches.linesOf(anImport.id());
        return row -> row.outcome().transactionId() == null
                && !queued.contains(row.line())
                && !(anImport.committedAt() != null && row.replacesMatch());
    }

    private ImportRow find(UUID id, int line) {
        return repository
                .findById(new RowId(id, line))
                .orElseThrow(() -> Refusal.notFound("The import has no row on line " + line + "."));
    }
}
