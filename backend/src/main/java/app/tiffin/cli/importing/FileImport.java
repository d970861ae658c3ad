package app.tiffin.cli.importing;

import app.tiffin.cli.importing.Order.Consent;
import app.tiffin.imports.model.BalanceMode;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import app.tiffin.text.Counted;
import java.time.Clock;
import java.util.Objects;

/** Takes one file from upload to summary. An import that is not committed is deleted again. */
final class FileImport {

    /** More than these are better decided on the page, all at once. */
    private static final int HELD_ROWS_ASKED = 20;

    private final ServiceClient service;
    private final Terminal terminal;
    private final Watcher watcher;
    private final Narrator narrator;

    FileImport(ServiceClient service, Terminal terminal, Clock clock) {
        this.service = service;
        this.terminal = terminal;
        this.watcher = new Watcher(service, terminal, clock);
        this.narrator = new Narrator(service, terminal);
    }

    /** Returns the counts at the end, or those of the preview for a dry run. */
    Counts run(StatementFile file, Order order) {
        ImportView view = service.upload(file, order.fields());
        try {
            view = answered(view, order);
            narrator.preview(view);
            view = order.consent() == Consent.TO_BE_ASKED ? confirmed(view) : view;
        } catch (NotImported stop) {
            service.delete(view.id());
            throw stop;
        }
        if (order.consent() == Consent.DRY_RUN) {
            narrator.plan(view);
            service.delete(view.id());
            terminal.say("  This was a dry run: nothing was sent.");
            return view.counts();
        }
        return send(view);
    }

    private ImportView answered(ImportView uploaded, Order order) {
        ImportView view = watcher.untilAtRest(uploaded);
        if (order.routesAccounts() && !view.accounts().isEmpty()) {
            view = watcher.untilAtRest(service.change(view.id(), order.routing(view.accounts())));
        }
        Interview interview = new Interview(terminal, order.consent() != Consent.DRY_RUN);
        while (view.status() == ImportStatus.NEEDS_INPUT) {
            view = watcher.untilAtRest(service.change(view.id(), interview.answerFirst(view)));
        }
        if (view.status() != ImportStatus.READY) {
            throw new NotImported(why(view));
        }
        return view;
    }

    private ImportView confirmed(ImportView previewed) {
        ImportView view = terminal.isInteractive() ? withHeldRowsDecided(previewed) : previewed;
        int fresh = view.counts().fresh();
        if (fresh == 0 && view.options().balance() != BalanceMode.STATEMENT) {
            return view;
        }
        narrator.plan(view);
        if (!terminal.agrees(fresh == 0 ? "  Set the balance?" : "  Send " + Counted.rows(fresh) + "?")) {
            throw new NotImported("Nothing was sent." + (terminal.isInteractive() ? "" : " Add --yes to send it."));
        }
        return view;
    }

    private ImportView withHeldRowsDecided(ImportView view) {
        for (RowView row :
                service.rows(view.id(), "possible_duplicate", HELD_ROWS_ASKED).rows()) {
            terminal.say("  " + RowText.withReason(row));
            if (terminal.agrees("  Is it a different transaction, to be sent?")) {
                service.include(view.id(), row.line());
            }
        }
        return service.show(view.id());
    }

    private Counts send(ImportView ready) {
        ImportView view = watcher.untilAtRest(service.commit(ready.id()));
        narrator.outcome(view);
        if (view.status() != ImportStatus.DONE) {
            throw new NotImported(why(view) + " " + Counted.rows(view.counts().fresh()) + " to go: see Tiffin's page.");
        }
        return view.counts();
    }

    private static String why(ImportView view) {
        return Objects.requireNonNullElse(
                view.message(), "The import is " + view.status().word() + ".");
    }
}
