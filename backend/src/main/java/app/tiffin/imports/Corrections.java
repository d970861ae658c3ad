package app.tiffin.imports;

import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.transfer.PairedRows;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.memory.HistoryEntry;
import app.tiffin.memory.Rule;
import app.tiffin.memory.Rules;
import jakarta.inject.Singleton;

/**
 * Keeps a corrected category for later imports. Applied to all like rows it becomes a rule. On one row it becomes
 * evidence, so that one odd purchase does not recategorise a merchant for good.
 */
@Singleton
class Corrections {

    private final Rules rules;
    private final BudgetHistory history;
    private final PairedRows pairedRows;

    Corrections(Rules rules, BudgetHistory history, PairedRows pairedRows) {
        this.rules = rules;
        this.history = history;
        this.pairedRows = pairedRows;
    }

    void setTransfer(ImportRow row, boolean transfer) {
        if (transfer) {
            throw Refusal.invalid(
                    "A pair can only be broken. To make a row a transfer, give it your category for transfers.");
        }
        pairedRows.breakPair(row.id());
    }

    void remember(Import anImport, ImportRow corrected, boolean forLikeRows) {
        long budgetId = anImport.planned().budgetId();
        RowSource source = corrected.source();
        BudgetEntry entry = corrected.entry();
        CategoryGuess category = corrected.category();
        if (forLikeRows) {
            rules.forgetCorrection(budgetId, source.merchant());
            if (category != null) {
                rules.save(Rule.correction(budgetId, source.merchant(), category.id(), category.name()));
            }
        } else if (entry.date() != null && entry.amount() != null) {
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
