package app.tiffin.imports;

import static java.util.stream.Collectors.toSet;

import app.tiffin.category.Payees;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.SavedEdit;
import app.tiffin.imports.model.UserDecision;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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
    private final Rivals rivals;

    RowEditor(
            UserChanges changes,
            RowRepository repository,
            Rows rows,
            EditRepository edits,
            BatchRepository batches,
            EditReader reader,
            Corrections corrections,
            Rivals rivals) {
        this.rivals = rivals;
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
        Optional<Runnable> pairing = corrections.pairing(new RowId(id, line), change);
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
            if (pairing.isPresent()) {
                if (change.otherLeg() != null) {
                    forgetCategory(row.id());
                }
                pairing.get().run();
                row = find(id, line);
            }
            boolean toLike = change.changesCategory()
                    && Boolean.TRUE.equals(change.applyToLike())
                    && !row.source().merchant().isBlank();
            Edit own = toLike ? edit.withoutCategory() : edit;
            ImportRow edited = apply(own, row);
            refuseIfInVain(own, edited);
            rows.change(List.of(row), before -> edited);
            if (toLike) {
                applyToLike(anImport, edited, edit.category(), editable);
            } else if (change.changesCategory()) {
                corrections.rememberOne(anImport, edited);
            }
            rivals.release(anImport, List.of(edited));
        });
        return find(id, line);
    }

    /** Passes over the rows that are sent, or that the action is not meant for. Returns how many it changed. */
    public int editAll(UUID id, Set<Integer> lines, RowAction action, @Nullable Long categoryId) {
        RowChange change = action.asChange(categoryId);
        Edit edit = reader.read(id, change);
        List<ImportRow> answered = new ArrayList<>();
        changes.to(id, anImport -> {
            Predicate<ImportRow> chosen = editableRowsOf(anImport)
                    .and(row -> lines.contains(row.line()))
                    .and(action::isMeantFor);
            rows.forEachPage(id, page -> {
                List<ImportRow> edited =
                        rows.change(page.stream().filter(chosen).toList(), row -> apply(edit, row));
                if (change.changesCategory()) {
                    edited.forEach(row -> corrections.rememberOne(anImport, row));
                }
                answered.addAll(edited);
            });
            rivals.release(anImport, answered);
        });
        return answered.size();
    }

    /** Includes, or leaves out, every row of one status. */
    public Import decideAll(UUID id, RowStatus status, boolean include) {
        return changes.to(id, anImport -> {
            Predicate<ImportRow> editable = editableRowsOf(anImport);
            rows.changeAll(
                    id,
                    row -> row.status() == status && editable.test(row)
                            ? apply(Edit.deciding(include ? DecisionKind.INCLUDED : DecisionKind.LEFT_OUT), row)
                            : row);
        });
    }

    private static void refuseIfInVain(Edit edit, ImportRow edited) {
        UserDecision decision = edit.decision();
        if (decision != null
                && decision.kind() == DecisionKind.INCLUDED
                && (edited.status() == RowStatus.INVALID || Obstacle.ACCOUNT_SKIPPED.equals(edited.obstacle()))) {
            throw Refusal.invalid(
                    "Line " + edited.line() + " needs a date, an amount and an account before it can be sent.");
        }
        BigDecimal rest = edited.rest();
        boolean allInParts =
                rest != null && rest.signum() == 0 && !edited.parts().isEmpty();
        if (edit.parts() != null && !edit.parts().isEmpty() && !allInParts) {
            throw Refusal.invalid("The parts must add up to the row's amount"
                    + (rest == null ? "." : ": " + Amounts.text(rest) + " is left over."));
        }
        if (edit.categoryChanged() && allInParts) {
            throw Refusal.conflict("This row is split, so its parts have the categories. Change those, or join them.");
        }
        if (edit.changesEntry() && !edited.mayBeSent()) {
            throw Refusal.conflict(
                    "This row will not be sent, so the change would be lost. Include the row, or change the transaction in Lunch Money.");
        }
    }

    /** The rows follow the rule that this makes, and no edit, so that they also follow a change of that rule. */
    private void applyToLike(
            Import anImport, ImportRow model, @Nullable CategoryGuess category, Predicate<ImportRow> editable) {
        String merchant = Payees.key(model.source().merchant());
        forgetCategory(model.id());
        Set<Integer> setByHand = edits.ofImport(anImport.id()).stream()
                .filter(saved -> saved.edit().categoryChanged())
                .map(saved -> saved.id().line())
                .collect(toSet());
        Edit edit = Edit.categorising(
                corrections.rememberForAll(anImport, model.source().merchant(), category));
        rows.changeAll(anImport.id(), row -> {
            if (!editable.test(row)
                    || setByHand.contains(row.line())
                    || !Payees.key(row.source().merchant()).equals(merchant)) {
                return row;
            }
            // No rule says "no category".
            return category == null ? apply(edit, row) : edit.applyTo(row);
        });
    }

    private void forgetCategory(RowId id) {
        edits.findById(id)
                .ifPresent(saved -> edits.update(new SavedEdit(id, saved.edit().withoutCategory())));
    }

    private ImportRow apply(Edit asked, ImportRow row) {
        Edit edit = asked.seeing(row).facing(row);
        Optional<SavedEdit> earlier = edits.findById(row.id());
        earlier.ifPresentOrElse(
                saved -> edits.update(
                        new SavedEdit(row.id(), saved.edit().facing(row).then(edit))),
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
        return row -> row.delivery().transactionId() == null
                && !queued.contains(row.line())
                && row.delivery().state() != DeliveryState.REPLACED
                && !(row.waitsToReplace() && anImport.status() != ImportStatus.DONE && anImport.committedAt() != null);
    }

    private ImportRow find(UUID id, int line) {
        return repository
                .findById(new RowId(id, line))
                .orElseThrow(() -> Refusal.notFound("The import has no row on line " + line + "."));
    }
}
