package app.tiffin.imports.work;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.view.ImportViews;
import app.tiffin.storage.Database;
import app.tiffin.webhook.Webhooks;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Every change of an import's status goes through here, and is announced in the same transaction. */
@Singleton
public class Transitions {

    private static final Set<ImportStatus> ANNOUNCED =
            EnumSet.of(ImportStatus.DONE, ImportStatus.NEEDS_INPUT, ImportStatus.PAUSED, ImportStatus.FAILED);

    private final Database database;
    private final ImportRepository imports;
    private final ImportViews views;
    private final Webhooks webhooks;

    Transitions(Database database, ImportRepository imports, ImportViews views, Webhooks webhooks) {
        this.database = database;
        this.imports = imports;
        this.views = views;
        this.webhooks = webhooks;
    }

    /** Does the work in one change, unless the user has moved the import on since it was looked at. */
    public boolean ifUnchanged(Import seen, Runnable work) {
        return database.changeAndGet(() -> {
            boolean unchanged = imports.findById(seen.id())
                    .filter(now -> now.status() == seen.status() && now.revision() == seen.revision())
                    .isPresent();
            if (unchanged) {
                work.run();
            }
            return unchanged;
        });
    }

    /** Has it planned again, with these choices. A plan that is under way is then not stored. */
    public void readAgain(Import anImport, Choices choices) {
        move(anImport, ImportStatus.READING, null);
        imports.updateChoices(anImport.id(), choices, anImport.revision() + 1);
    }

    public void move(Import anImport, ImportStatus next, @Nullable String message) {
        ifUnchanged(anImport, () -> {
            imports.updateStatus(anImport.id(), next, message, null, false);
            imports.setThrough(anImport.id(), false);
            announce(anImport.id(), next);
        });
    }

    /** Its own requests are over, unless rows have become new meanwhile. Always true, since something was done. */
    public boolean through(Import anImport) {
        ifUnchanged(anImport, () -> {
            if (anImport.status() == ImportStatus.SENDING
                    && imports.require(anImport.id()).counts().anyToSend()) {
                move(anImport, ImportStatus.QUEUED, null);
            } else {
                imports.setThrough(anImport.id(), true);
            }
        });
        return true;
    }

    public void pause(Import anImport, String message) {
        pause(anImport, message, false);
    }

    /** It goes on by itself when Tiffin is given a token, or is started again. */
    public void pauseForToken(Import anImport, String message) {
        pause(anImport, message, true);
    }

    /** A paused import gives up its turn at its accounts, so it resumes as queued and not as sending. */
    private void pause(Import anImport, String message, boolean needsToken) {
        ImportStatus resumesAs = anImport.status() == ImportStatus.SENDING ? ImportStatus.QUEUED : anImport.status();
        ifUnchanged(anImport, () -> {
            imports.updateStatus(anImport.id(), ImportStatus.PAUSED, message, resumesAs, needsToken);
            imports.setThrough(anImport.id(), false);
            announce(anImport.id(), ImportStatus.PAUSED);
        });
    }

    private void announce(UUID id, ImportStatus status) {
        if (!webhooks.enabled()) {
            return;
        }
        Import anImport = imports.require(id);
        if (ANNOUNCED.contains(status)) {
            webhooks.announce("import." + status.word(), views.of(anImport));
        } else if (status == ImportStatus.READY && anImport.choices().onlyIfLayoutKnown()) {
            webhooks.announce("import.waiting", views.of(anImport));
        }
    }
}
