package app.tiffin.imports.transfer;

import app.tiffin.budget.Category;
import app.tiffin.category.Label;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.OtherLeg;
import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.PairedRow.PairKind;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Pairs and unpairs stored rows, with their categories. Each method is called inside a database change. */
@Singleton
public class PairedRows {

    private static final double CONFIDENCE = 0.95;

    private final PairedRowRepository paired;
    private final ImportRepository imports;
    private final RowRepository repository;
    private final Rows rows;

    PairedRows(PairedRowRepository paired, ImportRepository imports, RowRepository repository, Rows rows) {
        this.paired = paired;
        this.imports = imports;
        this.repository = repository;
        this.rows = rows;
    }

    /** The user says that it is no transfer. The other leg is freed too: at once in a preview, and else by the commit. */
    public void breakPair(RowId id) {
        PairedRow pair =
                paired.findById(id).orElseThrow(() -> Refusal.invalid("Line " + id.line() + " is no transfer."));
        markBroken(pair);
        pair.otherLeg()
                .row()
                .flatMap(paired::findById)
                .filter(other -> other.otherLeg().row().equals(Optional.of(id)))
                .filter(other -> imports.require(other.id().importId()).committedAt() == null)
                .ifPresent(this::markBroken);
    }

    void pair(RowId id, PairKind kind, OtherLeg other, @Nullable Long otherTransactionId, @Nullable Category category) {
        if (paired.existsById(id)) {
            return;
        }
        repository.findById(id).filter(row -> row.status() == RowStatus.NEW).ifPresent(row -> {
            CategoryGuess given = kind == PairKind.FOUND || kind == PairKind.FUNDING
                    ? categoryAsLeg(row, other, category)
                    : category == null
                            ? null
                            : CategoryGuess.certain(
                                    category,
                                    "You paired it with " + other.shown().accountName());
            paired.save(new PairedRow(id, kind, false, otherTransactionId, other, row.category(), given));
            setCategory(row, kind == PairKind.FUNDED ? row.category() : given);
            imports.rowsChanged(id.importId(), UnaryOperator.identity());
        });
    }

    /** Frees a row for a pair that the user makes, and with it the leg that it had. */
    void release(RowId id) {
        paired.findById(id).ifPresent(pair -> {
            pair.otherLeg()
                    .row()
                    .flatMap(paired::findById)
                    .filter(other -> other.otherLeg().row().equals(Optional.of(id)))
                    .ifPresent(this::unpair);
            unpair(pair);
        });
    }

    void unpair(PairedRow pair) {
        paired.delete(pair);
        restoreCategory(pair);
    }

    /** A new plan guesses again, and may again take the row for a transfer by its wording. */
    void keepUsersWord(PairedRow pair) {
        repository
                .findById(pair.id())
                .filter(row -> row.delivery().transactionId() == null
                        && (row.category() == null || !row.category().comesFromUser()))
                .ifPresent(row -> {
                    if (!pair.broken()) {
                        setCategory(row, pair.categoryGiven());
                    } else if (row.category() != null && isForTransfers(pair, row.category())) {
                        setCategory(row, null);
                    }
                });
    }

    private void markBroken(PairedRow pair) {
        paired.update(pair.asBroken());
        restoreCategory(pair);
        keepUsersWord(pair.asBroken());
    }

    /** Unless the user has chosen another since. */
    private void restoreCategory(PairedRow pair) {
        repository
                .findById(pair.id())
                .filter(row ->
                        row.delivery().transactionId() == null && Objects.equals(row.category(), pair.categoryGiven()))
                .ifPresent(row -> setCategory(row, pair.categoryBefore()));
        imports.rowsChanged(pair.id().importId(), UnaryOperator.identity());
    }

    private boolean isForTransfers(PairedRow pair, CategoryGuess category) {
        long budgetId = imports.require(pair.id().importId()).planned().budgetId();
        return paired.transferCategories(budgetId).contains(category.id());
    }

    private void setCategory(ImportRow row, @Nullable CategoryGuess category) {
        rows.change(List.of(row), before -> before.withCategory(category));
    }

    /**
     * Keeps a category that came from a rule, a bill or the user. If the budget has no transfer category, also keeps
     * one that is named for transfers.
     */
    private static @Nullable CategoryGuess categoryAsLeg(ImportRow row, OtherLeg other, @Nullable Category category) {
        CategoryGuess current = row.category();
        if (current != null
                && (current.comesFromUser()
                        || (category == null && new Label(current.name(), null, false).isTransfer()))) {
            return current;
        }
        String direction = Objects.requireNonNull(row.entry().amount()).signum() < 0 ? "to " : "from ";
        return category == null
                ? null
                : new CategoryGuess(
                        category.id(),
                        category.name(),
                        CONFIDENCE,
                        "A transfer " + direction + other.shown().accountName());
    }
}
