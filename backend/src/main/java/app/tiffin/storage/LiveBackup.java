package app.tiffin.storage;

import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.zip.ZipInputStream;

/** Backs up a running service. Changes wait meanwhile, so the database and the statements are of the same moment. */
@Singleton
public class LiveBackup {

    private final DataFolder folder;
    private final Database database;
    private final TransactionOperations<Connection> transactions;

    LiveBackup(DataFolder folder, Database database, TransactionOperations<Connection> transactions) {
        this.folder = folder;
        this.database = database;
        this.transactions = transactions;
    }

    /** Returns a {@link BackupArchive}. It is finished first, so a slow reader holds nothing up. */
    public InputStream take() throws IOException {
        Path snapshot = Files.createTempFile(folder.spool(), "database", ".zip");
        Path archive = Files.createTempFile(folder.spool(), "backup", ".zip");
        try {
            database.change(() -> {
                copyDatabase(snapshot);
                pack(snapshot, archive);
            });
            return Files.newInputStream(archive, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (RuntimeException failure) {
            Files.deleteIfExists(archive);
            throw failure;
        } finally {
            Files.deleteIfExists(snapshot);
        }
    }

    /** Only H2 can copy its file safely while it is open, and it does so into a zip of its own. */
    private void copyDatabase(Path snapshot) {
        transactions.executeWrite(status -> {
            try (PreparedStatement backup = status.getConnection().prepareStatement("BACKUP TO ?")) {
                backup.setString(1, snapshot.toString());
                return backup.execute();
            }
        });
    }

    private void pack(Path snapshot, Path archive) {
        try (ZipInputStream copy = new ZipInputStream(new BufferedInputStream(Files.newInputStream(snapshot)))) {
            copy.getNextEntry();
            BackupArchive.write(folder, copy, Files.newOutputStream(archive));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
