package app.tiffin.imports;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes a user's change in one transaction, and then wakes the workers. */
@Singleton
class UserChanges {

    private final Database database;
    private final ImportRepository imports;
    private final Wakeup wakeup;

    UserChanges(Database database, ImportRepository imports, Wakeup wakeup) {
        this.database = database;
        this.imports = imports;
        this.wakeup = wakeup;
    }

    void make(Runnable change) {
        database.change(change);
        wakeup.ring();
    }

    <T> T makeAndGet(Supplier<T> change) {
        T made = database.changeAndGet(change);
        wakeup.ring();
        return made;
    }

    /** Returns the import as the change left it. */
    Import to(UUID id, Consumer<Import> change) {
        return makeAndGet(() -> {
            change.accept(imports.require(id));
            return imports.require(id);
        });
    }
}
