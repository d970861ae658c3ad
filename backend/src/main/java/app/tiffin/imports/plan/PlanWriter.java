package app.tiffin.imports.plan;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.model.SavedEdit;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PreviewListsRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.transfer.PlanTransfers;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Stores a plan a page at a time, so that other work goes on meanwhile. Until the last change the import is still being
 * read and shows no rows; after a kill it is simply planned again.
 */
@Singleton
class PlanWriter {

    private final ImportRepository imports;
    private final Rows rows;
    private final EditRepository edits;
    private final PreviewListsRepository previewLists;
    private final AccountStatements statements;
    private final Transitions transitions;
    private final PlanTransfers transfers;
    private final Commit commit;

    PlanWriter(
            ImportRepository imports,
            Rows rows,
            EditRepository edits,
            PreviewListsRepository previewLists,
            AccountStatements statements,
            Transitions transitions,
            PlanTransfers transfers,
            Commit commit) {
        this.statements = statements;
        this.imports = imports;
        this.rows = rows;
        this.edits = edits;
        this.previewLists = previewLists;
        this.transitions = transitions;
        this.transfers = transfers;
        this.commit = commit;
    }

    void write(Import anImport, Plan plan, Preview preview, TransferSearch legs, LunchMoney lunchMoney) {
        if (!clear(anImport)) {
            return;
        }
        Map<Integer, Edit> editByLine = edits.ofImport(anImport.id()).stream()
                .filter(saved -> saved.edit().fits(preview))
                .collect(toMap(saved -> saved.id().line(), SavedEdit::edit));
        Counts counts = Counts.NONE;
        for (Iterator<ImportRow> planned : List.of(plan.rows(), plan.unreadableLines())) {
            while (planned.hasNext()) {
                List<ImportRow> page = nextPage(planned, editByLine);
                if (!transitions.ifUnchanged(anImport, () -> rows.add(page))) {
                    return;
                }
                counts = counts.plus(page);
                legs.addOwn(page);
            }
        }
        publish(anImport, preview, counts, plan, transfers.prepare(anImport, legs, lunchMoney));
    }

    void fail(Import anImport, String message) {
        if (clear(anImport)) {
            transitions.move(anImport, ImportStatus.FAILED, message);
        }
    }

    /** The old preview stays, so that a layout which made the file unreadable can be changed back. */
    private boolean clear(Import anImport) {
        boolean current = transitions.ifUnchanged(anImport, () -> {
            imports.rowsChanged(anImport.id(), earlier -> Counts.NONE);
            previewLists.deleteById(anImport.id());
            statements.deleteUnused(anImport.id());
        });
        if (current) {
            rows.deleteAll(anImport.id());
        }
        return current;
    }

    private static List<ImportRow> nextPage(Iterator<ImportRow> planned, Map<Integer, Edit> editByLine) {
        List<ImportRow> page = new ArrayList<>();
        while (planned.hasNext() && page.size() < Rows.PAGE) {
            ImportRow row = planned.next();
            Edit edit = editByLine.get(row.line());
            page.add(edit == null ? row : edit.applyTo(row));
        }
        return page;
    }

    /** Once one file of a bundle has its account, the others of its layout may be recognised by it. */
    private void letBundleFollow(Import settled, Preview preview) {
        Preview before = settled.preview();
        if (settled.bundle() == null || preview.accounts().equals(before == null ? List.of() : before.accounts())) {
            return;
        }
        imports.findByBundleOrderByCreatedAt(settled.bundle()).stream()
                .filter(other -> other.status() == ImportStatus.NEEDS_INPUT
                        && other.planned().accounts().isEmpty())
                .filter(other -> other.planned()
                        .layout()
                        .fingerprint()
                        .equals(preview.layout().fingerprint()))
                .forEach(other -> transitions.move(other, ImportStatus.READING, null));
    }

    private void publish(Import anImport, Preview preview, Counts counts, Plan plan, Runnable storeTransfers) {
        PreviewLists found = plan.previewLists();
        transitions.ifUnchanged(anImport, () -> {
            previewLists.save(found);
            statements.saveAll(plan.statements());
            letBundleFollow(anImport, preview);
            imports.updatePreview(anImport.id(), preview);
            imports.rowsChanged(anImport.id(), none -> counts);
            storeTransfers.run();
            Choices choices = anImport.choices();
            if (!preview.questions().isEmpty()) {
                String asked =
                        preview.questions().stream().map(OpenQuestion::text).collect(joining(" "));
                transitions.move(anImport, ImportStatus.NEEDS_INPUT, asked);
            } else if (choices.commit()
                    && (!choices.onlyIfLayoutKnown() || preview.layout().remembered())) {
                commit.queue(imports.require(anImport.id()));
            } else {
                transitions.move(anImport, ImportStatus.READY, null);
            }
        });
    }
}
