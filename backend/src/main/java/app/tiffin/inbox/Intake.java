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

/** Gives each file of the inbox one import, and remembers which until the file is shelved. */
@Singleton
class Intake {

    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);

    private final Uploads uploads;
    private final ImportRepository stored;
    private final TakenFileRepository taken;
    private final Database database;
    private final Wakeup wakeup;

    Intake(Uploads uploads, ImportRepository stored, TakenFileRepository taken, Database database, Wakeup wakeup) {
        this.uploads = uploads;
        this.stored = stored;
        this.taken = taken;
        this.database = database;
        this.wakeup = wakeup;
    }

    TakenFile take(Dropped file, byte[] content) {
        String digest = DigestUtils.sha256Hex(content);
        return taken.findByNameAndDigest(file.name(), digest).orElseGet(() -> startImport(file, content, digest));
    }

    /** Empty while its import goes on. Of an import that was deleted, nobody can say that it went well. */
    Optional<Shelf> shelfFor(TakenFile file) {
        return stored.findById(file.importId()).map(this::shelfForAll).orElse(Optional.of(Shelf.FAILED));
    }

    /** A ZIP has gone well once every file in it has. */
    private Optional<Shelf> shelfForAll(Import first) {
        String bundle = first.bundle();
        List<Optional<Shelf>> shelves = (bundle == null ? List.of(first) : stored.findByBundleOrderByCreatedAt(bundle))
                .stream().map(Shelf::after).toList();
        if (shelves.contains(Optional.<Shelf>empty())) {
            return Optional.empty();
        }
        return shelves.contains(Optional.of(Shelf.FAILED)) ? Optional.of(Shelf.FAILED) : shelves.get(0);
    }

    void forget(TakenFile file) {
        database.change(() -> taken.deleteByImportId(file.importId()));
    }

    /** Those that someone took away, or that were shelved just before a kill. */
    void forgetEndedAllBut(Set<String> presentNames) {
        taken.findAll().stream()
                .filter(file ->
                        !presentNames.contains(file.name()) && shelfFor(file).isPresent())
                .forEach(this::forget);
    }

    /** In one transaction, so that a kill leaves the file either untaken or known. */
    private TakenFile startImport(Dropped file, byte[] content, String digest) {
        Choices choices = Choices.unattended(file.account().orElse(null));
        TakenFile started = database.changeAndGet(() -> {
            Import received = uploads.receive(file.fileName(), new ByteArrayInputStream(content), choices, null);
            return taken.save(new TakenFile(received.id(), file.name(), digest));
        });
        // The planner was woken inside the transaction, too early to see the import.
        wakeup.ring();
        LOG.info("Took {} from the inbox as import {}.", file.name(), started.importId());
        return started;
    }
}
