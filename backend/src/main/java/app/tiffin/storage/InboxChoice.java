package app.tiffin.storage;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that is watched: as a variable names it, or else as the user chose it on the page. */
@Singleton
public class InboxChoice {

    private final Settings settings;
    private final DataFolder data;
    private volatile Runnable onChange = () -> {};

    InboxChoice(Settings settings, DataFolder data) {
        this.settings = settings;
        this.data = data;
    }

    /** Makes it if it is missing. Empty if none is wanted. */
    public Optional<Path> folder() {
        return settings.text(Settings.INBOX).flatMap(path -> open(Settings.INBOX, path));
    }

    /** A blank path stops the watching. A folder that holds other files is refused, since they would be moved. */
    public void choose(String path) {
        if (!path.isBlank() && !path.strip().startsWith("~/") && !new File(path.strip()).isAbsolute()) {
            throw new InvalidSettingException("Give the folder's whole path, such as ~/Statements.");
        }
        Optional<Path> chosen = open("The watched folder", path);
        if (chosen.isPresent() && holdsOtherFiles(chosen.get())) {
            throw new InvalidSettingException(
                    "Choose a new or empty folder. Tiffin moves every file that it finds there.");
        }
        settings.store(Settings.INBOX, chosen.map(Path::toString).orElse(""));
        onChange.run();
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    private static boolean holdsOtherFiles(Path folder) {
        boolean watchedBefore = Files.isDirectory(folder.resolve("imported"));
        try (Stream<Path> entries = Files.list(folder)) {
            return !watchedBefore
                    && entries.anyMatch(entry -> !entry.getFileName().toString().startsWith("."));
        } catch (IOException unreadable) {
            throw new InvalidSettingException("The watched folder cannot be read.");
        }
    }

    private Optional<Path> open(String name, String text) {
        return new Variables(Map.of(name, text)).path(name).map(path -> {
            try {
                Path inbox = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
                if (data.path().toRealPath().startsWith(inbox)
                        || inbox.startsWith(data.statements().toRealPath())
                        || inbox.startsWith(data.spool().toRealPath())) {
                    throw new InvalidSettingException(name + " must not hold Tiffin's own data: name another folder.");
                }
                return inbox;
            } catch (IOException failure) {
                throw new InvalidSettingException(name + " must be a folder that this user can use, not " + path + ".");
            }
        });
    }
}
