package app.tiffin.imports.store;

import app.tiffin.imports.model.Refusal;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import app.tiffin.storage.DataFolder;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The uploaded files, byte for byte, each under its import's id. */
@Singleton
public class StatementFiles {

    private static final Logger LOG = LoggerFactory.getLogger(StatementFiles.class);

    private final Path folder;

    StatementFiles(DataFolder data) {
        this.folder = data.statements();
    }

    /** When this returns the file is on the disk, whole. When it throws, no part of it is. */
    public void store(UUID id, InputStream content) {
        try {
            if (write(id, content) > StatementReader.MAX_BYTES) {
                delete(id);
                throw new Refusal(
                        Refusal.RefusalKind.TOO_LARGE,
                        "The file is larger than 50 MB. Export a shorter span and try again.");
            }
        } catch (IOException failure) {
            delete(id);
            LOG.error("An upload could not be stored, and was refused: {}", failure.toString());
            throw notStored();
        }
    }

    public static Refusal notStored() {
        return new Refusal(
                Refusal.RefusalKind.NOT_STORED,
                "The file could not be stored, and nothing was imported. Check whether the disk of Tiffin's data "
                        + "folder is full, then upload it again.");
    }

    public boolean startsLikeZip(UUID id) {
        try (InputStream start = Files.newInputStream(path(id))) {
            return start.read() == 'P' && start.read() == 'K';
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public byte[] read(UUID id) {
        try {
            return Files.readAllBytes(path(id));
        } catch (IOException failure) {
            throw new UnreadableStatementException("The stored file is no longer in the data folder. Upload it again.");
        }
    }

    /** False if either is no longer stored. */
    public boolean areSame(UUID one, UUID other) {
        try {
            return Files.size(path(one)) == Files.size(path(other)) && Files.mismatch(path(one), path(other)) < 0;
        } catch (IOException gone) {
            return false;
        }
    }

    /** The stored file's length, if {@code longer} starts with that file and goes on. */
    public OptionalInt lengthAsStartOf(UUID id, byte[] longer) {
        try (InputStream stored = Files.newInputStream(path(id))) {
            byte[] start = stored.readNBytes(longer.length);
            return start.length < longer.length && Arrays.mismatch(start, longer) == start.length
                    ? OptionalInt.of(start.length)
                    : OptionalInt.empty();
        } catch (IOException gone) {
            return OptionalInt.empty();
        }
    }

    public void delete(UUID id) {
        try {
            Files.deleteIfExists(path(id));
        } catch (IOException failure) {
            LOG.warn("A stored statement could not be deleted, and stays: {}", failure.toString());
        }
    }

    private long write(UUID id, InputStream content) throws IOException {
        Files.createDirectories(folder);
        try (FileChannel file = FileChannel.open(path(id), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            long size = file.transferFrom(Channels.newChannel(content), 0, StatementReader.MAX_BYTES + 1L);
            file.force(true);
            syncFolder();
            return size;
        }
    }

    /** A new file's name is durable only once its folder is. */
    private void syncFolder() {
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        } catch (IOException unsupported) {
            LOG.debug("This system cannot sync a folder; Windows needs none.", unsupported);
        }
    }

    /** The name has no ending, since only the content tells the format. */
    private Path path(UUID id) {
        return folder.resolve(id.toString());
    }
}
