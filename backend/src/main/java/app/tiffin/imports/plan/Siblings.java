package app.tiffin.imports.plan;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Collections;
import java.util.function.Predicate;

/** The files of a bundle help to plan each other, so a change in one has the others that depend on it planned again. */
@Singleton
public record Siblings(ImportRepository imports, Transitions transitions) {

    /** Has the previews that count on this one to send the rows that they share with it planned again. */
    public void planLaterOnes(Import changed, Collection<AccountRef> accounts) {
        planAgain(
                changed,
                other -> other.createdAt().isAfter(changed.createdAt())
                        && !Collections.disjoint(accounts, other.planned().accounts()));
    }

    /** One answer does for all: a file that is ready may show what the others' accounts and layouts are. */
    void planThoseThatAsk(Import ready) {
        planAgain(ready, other -> other.status() == ImportStatus.NEEDS_INPUT);
    }

    private void planAgain(Import changed, Predicate<Import> affected) {
        if (changed.bundle() != null) {
            imports.previewsOf(changed.bundle()).stream()
                    .filter(other -> !other.id().equals(changed.id()) && affected.test(other))
                    .forEach(other -> transitions.move(other, ImportStatus.READING, null));
        }
    }
}
