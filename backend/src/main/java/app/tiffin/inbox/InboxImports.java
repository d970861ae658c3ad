package app.tiffin.inbox;

import app.tiffin.imports.Uploads;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each file of the inbox one import, and remembers which until the file is moved out. */
@Singleton
class InboxImports {

    private static final Logger LOG = LoggerFactory.getLogger(InboxImports.class);

    private final Uploads uploads;
    private final ImportRepository stored;
    private final TakenFileRepository taken;
    private final CutCopies cutCopies;
    private final Database database;
    private final Wakeup wakeup;

    InboxImports(
            Uploads uploads,
            ImportRepository stored,
            TakenFileRepository taken,
            CutCopies cutCopies,
            Database database,
            Wakeup wakeup) {
        this.uploads = uploads;
        this.stored = stored;
        this.taken = taken;
        this.cutCopies = cutCopies;
        this.database = database;
        this.wakeup = wakeup;
    }

    TakenFile take(DroppedFile file, byte[] content) {
        String digest = DigestUtils.sha256Hex(content);
        return taken.findByNameAndDigest(file.name(), digest).orElseGet(() -> startImport(file, content, digest));
    }

    /** Whether an import that had ended runs again, to correct the last row of a cut copy. */
    boolean goesOnToCorrect(TakenFile file) {
        boolean goesOn = database.changeAndGet(() ->
                stored.findById(file.importId()).filter(cutCopies::correctRowOf).isPresent());
        wakeup.ring();
        return goesOn;
    }

    /** Empty while the import is running. A deleted import counts as failed, since its outcome is unknown. */
    Optional<OutcomeFolder> outcomeFolderFor(TakenFile file) {
        return stored.findById(file.importId())
                .map(this::outcomeFolderForAll)
                .orElse(Optional.of(OutcomeFolder.FAILED));
    }

    /** A ZIP has gone well once every file in it has. */
    private Optional<OutcomeFolder> outcomeFolderForAll(Import first) {
        String bundle = first.bundle();
        List<Optional<OutcomeFolder>> outcomeFolders = (bundle == null
                        ? List.of(first)
                        : stored.findByBundleOrderByCreatedAt(bundle))
                .stream().map(OutcomeFolder::after).toList();
        if (outcomeFolders.contains(Optional.<OutcomeFolder>empty())) {
            return Optional.empty();
        }
        return outcomeFolders.contains(Optional.of(OutcomeFolder.FAILED))
                ? Optional.of(OutcomeFolder.FAILED)
                : outcomeFolders.get(0);
    }

    void forget(TakenFile file) {
        database.change(() -> taken.deleteByImportId(file.importId()));
    }

    /** Forgets files that someone removed, or that were moved out just before a kill. */
    void forgetEndedAllBut(Set<String> presentNames) {
        taken.findAll().stream()
                .filter(file -> !presentNames.contains(file.name())
                        && outcomeFolderFor(file).isPresent())
                .forEach(this::forget);
    }

    /** In one transaction, so that a kill leaves the file either untaken or known. */
    private TakenFile startImport(DroppedFile file, byte[] content, String digest) {
        Choices choices = Choices.unattended(file.account().orElse(null));
        TakenFile started = database.changeAndGet(() -> {
            cutCopies.cancelPreviewsOf(content, choices.account());
            Import received = uploads.receive(file.fileName(), new ByteArrayInputStream(content), choices, null);
            return taken.save(new TakenFile(received.id(), file.name(), digest));
        });
        // The planner was woken inside the transaction, too early to see the import.
        wakeup.ring();
        LOG.info("Took {} from the inbox as import {}.", file.name(), started.importId());
        return started;
    }
}
