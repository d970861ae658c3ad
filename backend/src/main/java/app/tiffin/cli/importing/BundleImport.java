package app.tiffin.cli.importing;

import app.tiffin.cli.importing.ImportRequest.Consent;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import app.tiffin.text.Counted;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Takes files from upload to summary as one bundle. An import that is not committed is deleted again. */
final class BundleImport {

    /** The most held rows to ask about one by one. The page decides many at once. */
    private static final int HELD_ROWS_ASKED = 20;

    private static final int ROWS_AT_ONCE = 5_000;

    /**
     * @param anyStopped whether a file was not imported, or not to its end
     * @param rowsLeftOut unreadable, refused, or left out by a rule
     */
    record BundleResult(boolean anyStopped, int heldRows, int rowsLeftOut) {}

    private final ServiceClient service;
    private final Terminal terminal;
    private final ImportRequest importRequest;
    private final ProgressWatcher watcher;
    private final ImportPrinter printer;
    private final String bundle = UUID.randomUUID().toString();
    private final Map<String, String> titleById = new HashMap<>();
    private final List<ImportView> waiting = new ArrayList<>();
    private boolean anyStopped;
    private int heldRows;
    private int rowsLeftOut;

    BundleImport(ServiceClient service, Terminal terminal, Clock clock, ImportRequest importRequest) {
        this.service = service;
        this.terminal = terminal;
        this.importRequest = importRequest;
        this.watcher = new ProgressWatcher(service, terminal, clock);
        this.printer = new ImportPrinter(service, terminal, importRequest.explains());
    }

    /** A ZIP adds each file in it. {@code ownFields} are this upload's, beside those of the whole request. */
    void add(String title, Supplier<StatementFile> file, Map<String, String> ownFields) {
        Map<String, String> fields = new HashMap<>(importRequest.fields());
        fields.putAll(ownFields);
        fields.put("bundle", bundle);
        try {
            StatementFile read = file.get();
            ImportView first = service.upload(read, fields);
            List<ImportView> added = first.fileName().equals(read.name())
                    ? List.of(first)
                    : service.bundle(bundle).imports();
            for (ImportView view : added) {
                String own = view.fileName().equals(read.name()) ? title : title + ", " + view.fileName();
                if (titleById.putIfAbsent(view.id(), own) == null) {
                    advance(view, () -> routed(watcher.untilAtRest(view)));
                }
            }
        } catch (CannotProceed stop) {
            complain(title, stop);
        }
    }

    /** Imports the files that are ready first, since their layouts may answer the other files' questions. */
    BundleResult run() {
        while (!waiting.isEmpty()) {
            awaitPlans();
            advanceAll(view -> service.show(view.id()));
            List<ImportView> ready = waiting.stream()
                    .filter(view -> view.status() == ImportStatus.READY)
                    .toList();
            waiting.removeAll(ready);
            if (!ready.isEmpty()) {
                review(ready);
                advanceAll(view -> service.change(view.id(), Map.of()));
            } else if (!waiting.isEmpty()) {
                ImportView asked = waiting.remove(0);
                advance(asked, () -> answered(asked));
            }
        }
        return new BundleResult(anyStopped, heldRows, rowsLeftOut);
    }

    /** Rows that {@code --from} or an earlier decision left out are as the user wished, and do not count. */
    private void count(ImportView ended) {
        Counts counts = ended.counts();
        heldRows += counts.possibleDuplicate();
        rowsLeftOut += counts.invalid() + counts.failed();
        for (int offset = 0; offset < counts.excluded(); offset += ROWS_AT_ONCE) {
            rowsLeftOut += (int) service.rows(ended.id(), "excluded", offset, ROWS_AT_ONCE).rows().stream()
                    .filter(RowView::leftOutByRule)
                    .count();
        }
    }

    /** The plan of one file may have others planned again. */
    private void awaitPlans() {
        List<ImportView> reading;
        do {
            reading = service.bundle(bundle).imports().stream()
                    .filter(view -> view.status() == ImportStatus.READING)
                    .toList();
            reading.forEach(watcher::untilAtRest);
        } while (!reading.isEmpty());
    }

    private void advanceAll(UnaryOperator<ImportView> request) {
        List<ImportView> all = List.copyOf(waiting);
        waiting.clear();
        all.forEach(view -> advance(view, () -> watcher.untilAtRest(request.apply(view))));
    }

    /** Does the work, and puts the import back among those that wait. One that can go no further is deleted. */
    private void advance(ImportView view, Supplier<ImportView> work) {
        try {
            ImportView now = work.get();
            if (now.status() != ImportStatus.READY && now.status() != ImportStatus.NEEDS_INPUT) {
                throw new CannotProceed(why(now));
            }
            waiting.add(now);
        } catch (CannotProceed stop) {
            service.delete(view.id());
            complain(title(view), stop);
        }
    }

    private ImportView routed(ImportView view) {
        return importRequest.routesAccounts() && !view.accounts().isEmpty()
                ? watcher.untilAtRest(service.change(view.id(), importRequest.routing(view.accounts())))
                : view;
    }

    private ImportView answered(ImportView asked) {
        terminal.say(title(asked));
        QuestionPrompter prompter = new QuestionPrompter(terminal, importRequest.consent() != Consent.DRY_RUN);
        ImportView view = asked;
        while (view.status() == ImportStatus.NEEDS_INPUT) {
            view = watcher.untilAtRest(service.change(view.id(), prompter.answerFirst(view)));
        }
        return view;
    }

    private void review(List<ImportView> ready) {
        List<ImportView> previews = ready.stream().map(this::previewed).toList();
        if (importRequest.consent() == Consent.DRY_RUN) {
            previews.forEach(this::count);
            previews.forEach(view -> service.delete(view.id()));
            terminal.say("This was a dry run: nothing was sent.");
        } else if (importRequest.consent() == Consent.GIVEN || isConfirmed(previews)) {
            send(previews);
        } else {
            previews.forEach(view -> service.delete(view.id()));
            anyStopped = true;
            terminal.complain("Nothing was sent." + (terminal.isInteractive() ? "" : " Add --yes to send it."));
        }
    }

    private ImportView previewed(ImportView ready) {
        terminal.say(title(ready));
        printer.preview(ready);
        if (importRequest.consent() == Consent.GIVEN) {
            return ready;
        }
        if (importRequest.consent() == Consent.TO_BE_ASKED && terminal.isInteractive()) {
            service.rows(ready.id(), "possible_duplicate", 0, HELD_ROWS_ASKED)
                    .rows()
                    .forEach(row -> decide(ready, row));
        }
        ImportView view = service.show(ready.id());
        printer.plan(view);
        return view;
    }

    private void decide(ImportView view, RowView held) {
        terminal.say("  " + RowText.withReason(held));
        if (terminal.agrees("  Is it a different transaction, to be sent?")) {
            service.changeRow(view.id(), held.line(), Map.of("include", true));
        } else if (held.replaceable() && terminal.agrees("  Give the budget's transaction this amount?")) {
            service.changeRow(view.id(), held.line(), Map.of("replace", true));
        }
    }

    private boolean isConfirmed(List<ImportView> previews) {
        Counts ready = service.bundle(bundle).ready();
        if (ready.anyToSend()) {
            return terminal.agrees("Send " + Counted.rows(ready.fresh() + ready.toReplace()) + "?");
        }
        return previews.stream()
                        .flatMap(view -> service.reconciliation(view.id()).stream())
                        .allMatch(account -> account.balance() == null)
                || terminal.agrees("Set the balance?");
    }

    private void send(List<ImportView> previews) {
        service.commitBundle(bundle);
        for (ImportView committed : previews) {
            ImportView view = watcher.untilAtRest(service.show(committed.id()));
            if (previews.size() > 1) {
                terminal.say(title(view));
            }
            printer.outcome(view);
            count(view);
            if (view.status() != ImportStatus.DONE) {
                String rest = Counted.rows(view.counts().fresh()) + " to go: see Tiffin's page.";
                complain(title(view), new CannotProceed(why(view) + " " + rest));
            }
        }
    }

    private void complain(String title, CannotProceed stop) {
        terminal.complain(title + ": " + stop.getMessage());
        anyStopped = true;
    }

    private String title(ImportView view) {
        return titleById.getOrDefault(view.id(), view.fileName());
    }

    private static String why(ImportView view) {
        return Objects.requireNonNullElse(
                view.message(), "The import is " + view.status().word() + ".");
    }
}
