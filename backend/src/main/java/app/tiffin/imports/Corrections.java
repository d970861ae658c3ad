package app.tiffin.imports;

import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.transfer.HandPairs;
import app.tiffin.imports.transfer.PairedRows;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.memory.HistoryEntry;
import app.tiffin.memory.Rule;
import app.tiffin.memory.Rules;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a corrected category for later imports. Applied to all like rows it becomes a rule. On one row it becomes
 * evidence, so that one odd purchase does not recategorise a merchant for good.
 */
@Singleton
class Corrections {

    private final Rules rules;
    private final BudgetHistory history;
    private final PairedRows pairedRows;
    private final HandPairs handPairs;

    Corrections(Rules rules, BudgetHistory history, PairedRows pairedRows, HandPairs handPairs) {
        this.handPairs = handPairs;
        this.rules = rules;
        this.history = history;
        this.pairedRows = pairedRows;
    }

    /** Returns what makes or breaks the row's pair inside a change of the database, if that is asked for. */
    Optional<Runnable> pairing(RowId id, RowChange change) {
        if (change.otherLeg() != null) {
            return Optional.of(handPairs.prepare(id, change.otherLeg()));
        }
        if (Boolean.TRUE.equals(change.transfer())) {
            throw Refusal.invalid("To make a pair, give the id of one of the row's possible legs as otherLeg.");
        }
        return Optional.ofNullable(change.transfer()).map(no -> () -> pairedRows.breakPair(id));
    }

    /** Returns the category as the new rule gives it. */
    @Nullable
    CategoryGuess rememberForAll(Import anImport, String merchant, @Nullable CategoryGuess category) {
        long budgetId = anImport.planned().budgetId();
        rules.forgetCorrection(budgetId, merchant);
        if (category == null) {
            return null;
        }
        Rule rule = rules.save(Rule.correction(budgetId, merchant, category.id(), category.name()));
        return new CategoryGuess(category.id(), category.name(), category.confidence(), rule.asReason());
    }

    void rememberOne(Import anImport, ImportRow corrected) {
        long budgetId = anImport.planned().budgetId();
        RowSource source = corrected.source();
        BudgetEntry entry = corrected.entry();
        CategoryGuess category = corrected.category();
        if (entry.date() != null && entry.amount() != null) {
            history.add(new HistoryEntry(
                    new HistoryEntry.HistoryEntryId(
                            budgetId,
                            source.identity().isEmpty() ? anImport.id() + "/" + corrected.line() : source.identity()),
                    source.description(),
                    source.description(),
                    category == null ? null : category.id(),
                    entry.date(),
                    entry.amount()));
        }
    }
}
