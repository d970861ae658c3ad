package app.tiffin.imports;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.send.SentMeanwhile;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.imports.work.Transitions;
import app.tiffin.statement.Answers;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes files in, has them planned again, and deletes them. */
@Singleton
public class Imports {

    private static final Logger LOG = LoggerFactory.getLogger(Imports.class);

    private final Changes changes;
    private final ImportRepository imports;
    private final StatementFiles files;
    private final Rows rows;
    private final BatchRepository batches;
    private final SentMeanwhile sentMeanwhile;
    private final Transitions transitions;
    private final Clock clock;

    Imports(
            Changes changes,
            ImportRepository imports,
            StatementFiles files,
            Rows rows,
            BatchRepository batches,
            SentMeanwhile sentMeanwhile,
            Transitions transitions,
            Clock clock) {
        this.changes = changes;
        this.imports = imports;
        this.files = files;
        this.rows = rows;
        this.batches = batches;
        this.sentMeanwhile = sentMeanwhile;
        this.transitions = transitions;
        this.clock = clock;
    }

    /** Returns once the file and the import are safe on disk. It is read afterwards. */
    public Import receive(String fileName, InputStream content, Choices choices) {
        check(choices);
        Import received = Import.received(UUID.randomUUID(), fileName, clock.instant(), choices);
        files.store(received.id(), content);
        try {
            changes.make(() -> imports.save(received));
        } catch (RuntimeException failure) {
            LOG.error("An upload could not be recorded, and was refused.", Redacted.of(failure));
            files.delete(received.id());
            throw StatementFiles.notStored();
        }
        return received;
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
        return changes.to(id, subject -> {
            if (subject.committedAt() != null || subject.status() == ImportStatus.CANCELLED) {
                throw Refusal.conflict(
                        "This import has been committed or cancelled. Upload the file again to change it.");
            }
            Choices choices = change.apply(subject.choices().underReview(), subject.accountsAskedAbout());
            check(choices);
            transitions.move(subject, ImportStatus.READING, null);
            imports.updateChoices(id, choices, subject.revision() + 1);
        });
    }

    /** Forgets the import and deletes its file. What it sent stays in the budget, and can no longer be undone. */
    public void delete(UUID id) {
        changes.make(() -> {
            Import subject = imports.require(id);
            if (subject.status().isInQueue() || (batches.existsByImportId(id) && !subject.needsToken())) {
                throw Refusal.conflict(
                        "This import still has rows on their way. Cancel it, and delete it once it is still.");
            }
            sentMeanwhile.markDuplicatesOf(subject);
            rows.deleteAll(id);
            imports.deleteById(id);
        });
        files.delete(id);
    }

    private static void check(Choices choices) {
        try {
            Answers.of(choices.answers());
        } catch (UnreadableStatementException wrong) {
            throw Refusal.invalid(requireNonNull(wrong.getMessage()));
        }
    }
}
