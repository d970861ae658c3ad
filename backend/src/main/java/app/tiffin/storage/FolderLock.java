package app.tiffin.storage;

import app.tiffin.settings.UnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The sole right to a data folder. The operating system gives it up for a process that is killed. */
public final class FolderLock implements AutoCloseable {

    /** Closing any channel to a file drops this process's lock on it, so a held file must not be opened again. */
    private static final Set<Path> HELD_HERE = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static FolderLock take(DataFolder folder) {
        return tryToTake(folder)
                .orElseThrow(() -> new UnavailableException("The data folder " + folder.path()
                        + " is in use by another Tiffin: stop that one, or set TIFFIN_DATA to another folder."));
    }

    /** Empty while another holds the folder. */
    public static Optional<FolderLock> tryToTake(DataFolder folder) {
        synchronized (HELD_HERE) {
            try {
                Path file = folder.path().toRealPath().resolve("tiffin.lock");
                return HELD_HERE.contains(file) ? Optional.empty() : lock(folder, file);
            } catch (IOException failure) {
                throw folder.unusable(failure);
            }
        }
    }

    @Override
    public void close() {
        synchronized (HELD_HERE) {
            if (channel.isOpen()) {
                HELD_HERE.remove(file);
            }
            try {
                channel.close();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private static Optional<FolderLock> lock(DataFolder folder, Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        // The process that wrote this file has ended, and another program may have its port by now.
        RunFile.delete(folder);
        HELD_HERE.add(file);
        return Optional.of(new FolderLock(file, channel));
    }
}
