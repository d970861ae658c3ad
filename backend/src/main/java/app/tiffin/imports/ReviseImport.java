package app.tiffin.imports;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

/** Has an import planned again. */
@Singleton
public class ReviseImport {

    private final UserChanges changes;
    private final Transitions transitions;

    ReviseImport(UserChanges changes, Transitions transitions) {
        this.changes = changes;
        this.transitions = transitions;
    }

    /** Plans the preview again, as after a change in what Tiffin remembers. */
    public void planAgain(UUID id) {
        revise(id, (choices, askedAbout) -> choices);
    }

    /**
     * Changes what the user has said, and plans the preview again. Edits of rows are kept.
     *
     * @param change is given the choices so far, and {@link Import#accountsAskedAbout}
     */
    public Import revise(UUID id, BiFunction<Choices, List<String>, Choices> change) {
        return changes.to(id, anImport -> {
            if (anImport.committedAt() != null || anImport.status() == ImportStatus.CANCELLED) {
                throw Refusal.conflict(
                        "This import has been committed or cancelled. Upload the file again to change it.");
            }
            Choices choices = change.apply(anImport.choices().underReview(), anImport.accountsAskedAbout());
            Inputs.check(choices);
            transitions.readAgain(anImport, choices);
        });
    }
}
