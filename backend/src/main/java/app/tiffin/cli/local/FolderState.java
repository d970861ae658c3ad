package app.tiffin.cli.local;

import app.tiffin.settings.UnavailableException;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.FolderLock;
import app.tiffin.storage.RunFile;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Finds out whether a service runs on a data folder. */
public final class FolderState {

    private static final Duration LOOK_EVERY = Duration.ofMillis(100);
    private static final int MOST_LOOKS = 600;

    private FolderState() {}

    /** Empty if nobody holds the folder. A service that is just starting or stopping is waited for. */
    public static Optional<RunFile> runningService(DataFolder folder) {
        for (int look = 0; look < MOST_LOOKS; look++) {
            Optional<FolderLock> unheld = FolderLock.tryToTake(folder);
            if (unheld.isPresent()) {
                unheld.get().close();
                return Optional.empty();
            }
            Optional<RunFile> running = RunFile.read(folder);
            if (running.isPresent()) {
                return running;
            }
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
        throw new UnavailableException("The data folder " + folder.path()
                + " is in use by a Tiffin that takes no requests: wait for it, or stop it.");
    }
}
