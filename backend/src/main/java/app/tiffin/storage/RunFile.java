package app.tiffin.storage;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Tells the owner's commands where the running service listens, and a key that lasts as long as it does. A kill leaves
 * the file behind, so it counts only while the {@link FolderLock} is held.
 */
public record RunFile(URI url, String key) {

    public static Optional<RunFile> read(DataFolder folder) {
        try {
            List<String> lines = Files.readAllLines(path(folder));
            return Optional.of(new RunFile(URI.create(lines.get(0)), lines.get(1)));
        } catch (NoSuchFileException notRunning) {
            return Optional.empty();
        } catch (IOException failure) {
            throw folder.unusable(failure);
        }
    }

    public static void delete(DataFolder folder) {
        try {
            Files.deleteIfExists(path(folder));
        } catch (IOException failure) {
            throw folder.unusable(failure);
        }
    }

    public void write(DataFolder folder) {
        try {
            PrivateFiles.write(path(folder), url + "\n" + key + "\n");
        } catch (IOException failure) {
            throw folder.unusable(failure);
        }
    }

    @Override
    public String toString() {
        return url.toString();
    }

    private static Path path(DataFolder folder) {
        return folder.path().resolve("tiffin.run");
    }
}
