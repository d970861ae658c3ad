package app.tiffin.storage;

import app.tiffin.settings.Variables;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * The settings that the page can change too. A variable wins. They stand in a file outside the database, and so
 * outside backups, since an address may hold a secret and a path belongs to one machine.
 */
@Singleton
public class Settings {

    public static final String INBOX = "TIFFIN_INBOX";
    public static final String NOTIFY_URL = "TIFFIN_NOTIFY_URL";

    /** The flag of a service that runs for one command. It is no setting for users. */
    public static final String FOR_ONE_COMMAND = "tiffin.for-one-command";

    private final Variables environment;
    private final DataFolder folder;
    private final Properties stored = new Properties();

    Settings(Variables environment, DataFolder folder) {
        this.environment = environment;
        this.folder = folder;
        if (Files.exists(file())) {
            try (InputStream in = Files.newInputStream(file())) {
                stored.load(in);
            } catch (IOException failure) {
                throw folder.unusable(failure);
            }
        }
    }

    /** A service that runs for one command watches no folder, and has no page to send a link to. */
    public synchronized Optional<String> text(String name) {
        return environment.flag(FOR_ONE_COMMAND)
                ? Optional.empty()
                : environment.text(name).or(() -> Optional.ofNullable(stored.getProperty(name)));
    }

    public Optional<URI> url(String name) {
        return text(name).flatMap(value -> new Variables(Map.of(name, value)).url(name));
    }

    public boolean isVariable(String name) {
        return environment.text(name).isPresent();
    }

    /** A blank value removes it. */
    public synchronized void store(String name, String value) {
        stored.compute(name, (same, old) -> value.isBlank() ? null : value.strip());
        try {
            PrivateFiles.write(file(), out -> stored.store(out, null));
        } catch (IOException failure) {
            throw folder.unusable(failure);
        }
    }

    private Path file() {
        return folder.path().resolve("settings.properties");
    }
}
