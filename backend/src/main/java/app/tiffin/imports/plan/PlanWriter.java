package app.tiffin.imports.plan;

import static java.util.stream.Collectors.joining;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PreviewListsRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.transfer.PlanTransfers;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import jakarta.inject.Singleton;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Stores a plan a page at a time, so that other work goes on meanwhile. Until the last change the import is still being
 * read and shows no rows; after a kill it is simply planned again.
 */
@Singleton
class PlanWriter {

    private final ImportRepository imports;
    private final Rows rows;
    private final Siblings siblings;
    private final PreviewListsRepository previewLists;
    private final AccountStatements statements;
    private final Transitions transitions;
    private final PlanTransfers transfers;
    private final Commit commit;

    PlanWriter(
            ImportRepository imports,
            Rows rows,
            Siblings siblings,
            PreviewListsRepository previewLists,
            AccountStatements statements,
            Transitions transitions,
            PlanTransfers transfers,
            Commit commit) {
        this.statements = statements;
        this.imports = imports;
        this.rows = rows;
        this.siblings = siblings;
        this.previewLists = previewLists;
        this.transitions = transitions;
        this.transfers = transfers;
        this.commit = commit;
    }

    void write(Import anImport, Plan plan, Preview preview, TransferSearch legs, LunchMoney lunchMoney) {
        if (!clear(anImport)) {
            return;
        }

        Counts counts = Counts.NONE;
        for (Iterator<ImportRow> planned : List.of(plan.rows(), plan.unreadableLines())) {
            PagesAhead pages = new PagesAhead(planned);
            for (List<ImportRow> page = pages.next(); !page.isEmpty(); page = pages.next()) {
                List<ImportRow> toAdd = page;
                if (!transitions.ifUnchanged(anImport, () -> rows.add(toAdd))) {
                    return;
                }
                counts = counts.plus(Counts.of(page));
                legs.addOwn(page);
            }
        }
        publish(anImport, preview, counts, plan, transfers.prepare(anImport, legs, lunchMoney));
    }

    void fail(Import anImport, String message) {
        if (clear(anImport)) {
            transitions.ifUnchanged(anImport, () -> {
                siblings.planLaterOnes(
                        anImport,
                        anImport.preview() == null
                                ? List.of()
                                : anImport.planned().accounts());
                transitions.move(anImport, ImportStatus.FAILED, message);
            });
        }
    }

    /** For a file that cannot be read until the preview's one question is answered. */
    void ask(Import anImport, Preview preview) {
        if (clear(anImport)) {
            transitions.ifUnchanged(anImport, () -> {
                letBundleFollow(anImport, preview, Counts.NONE);
                imports.updatePreview(anImport.id(), preview);
                transitions.move(
                        anImport,
                        ImportStatus.NEEDS_INPUT,
                        preview.questions().get(0).text());
            });
        }
    }

    /** The old preview stays, so that a layout which made the file unreadable can be changed back. */
    private boolean clear(Import anImport) {
        boolean current = transitions.ifUnchanged(anImport, () -> {
            imports.rowsChanged(anImport.id(), earlier -> Counts.NONE);
            previewLists.deleteById(anImport.id());
            statements.deleteByImportId(anImport.id());
        });
        if (current) {
            rows.deleteAll(anImport.id());
        }
        return current;
    }

    private void letBundleFollow(Import planned, Preview preview, Counts counts) {
        Preview before = planned.preview();
        List<AccountRef> earlier = before == null ? List.of() : before.accounts();
        boolean rerouted = !preview.accounts().equals(earlier);
        boolean answered = before == null || !before.questions().isEmpty();
        if (preview.questions().isEmpty() && (rerouted || answered)) {
            siblings.planThoseThatAsk(planned);
        }
        if (rerouted
                || answered != !preview.questions().isEmpty()
                || counts.fresh() != planned.counts().fresh()) {
            siblings.planLaterOnes(
                    planned,
                    Stream.concat(earlier.stream(), preview.accounts().stream()).toList());
        }
    }

    private void publish(Import anImport, Preview preview, Counts counts, Plan plan, Runnable storeTransfers) {
        PreviewLists found = plan.previewLists();
        transitions.ifUnchanged(anImport, () -> {
            previewLists.save(found);
            statements.saveAll(plan.statements());
            letBundleFollow(anImport, preview, counts);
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
                commit.queue(imports.require(anImport.id()), plan.listing());
            } else {
                transitions.move(anImport, ImportStatus.READY, null);
            }
        });
    }
}
