package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.memory.AccountLinks;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;

/** Hands a preview to the queue. That confirms its layout and its accounts, which are remembered. */
@Singleton
public class Commit {

    private final ImportRepository imports;
    private final KnownLayouts layouts;
    private final AccountLinks links;
    private final Transitions transitions;
    private final Clock clock;

    Commit(ImportRepository imports, KnownLayouts layouts, AccountLinks links, Transitions transitions, Clock clock) {
        this.imports = imports;
        this.layouts = layouts;
        this.links = links;
        this.transitions = transitions;
        this.clock = clock;
    }

    public void queue(Import subject) {
        transitions.ifUnchanged(subject, () -> {
            if (subject.committedAt() == null) {
                rememberLayout(subject.planned());
                rememberAccounts(subject.planned(), subject.choices());
            }
            imports.updateCommittedAt(subject.id(), clock.instant());
            transitions.move(subject, ImportStatus.QUEUED, null);
        });
    }

    private void rememberLayout(Preview preview) {
        FileLayout layout = preview.layout();
        Optional<Route> only = Optional.of(preview.routes().get(0))
                .filter(first -> preview.accounts().size() == 1);
        layouts.remember(new KnownLayout(
                null,
                preview.budgetId(),
                layout.fingerprint(),
                only.map(Route::account).orElse(null),
                only.map(Route::accountName).orElse(null),
                layout.summary(),
                layout.columns().stream().map(FileLayout.FileColumn::header).toList(),
                layout.answers(),
                layout.chosen(),
                clock.instant()));
    }

    /** Sending a whole file of several accounts to one says nothing of what each name means. */
    private void rememberAccounts(Preview preview, Choices choices) {
        for (Route route : preview.routes()) {
            boolean meant = preview.routes().size() == 1 || choices.accounts().containsKey(route.name());
            if (meant && !route.name().equals(Routing.UNNAMED)) {
                links.remember(preview.budgetId(), route.name(), requireNonNull(route.account()));
            }
        }
    }
}
