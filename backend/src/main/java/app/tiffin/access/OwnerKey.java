package app.tiffin.access;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.PrivateFiles;
import io.micronaut.context.annotation.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The key for the owner's scripts: {@code TIFFIN_API_KEY}, or else a generated key, of which only the hash is kept. */
@Context
public class OwnerKey {

    private final Optional<String> hashFromEnvironment;
    private final Path file;

    public OwnerKey(Variables variables, DataFolder folder) {
        this.hashFromEnvironment = variables.secret("TIFFIN_API_KEY").map(Secrets::hash);
        this.file = folder.ownerKey();
    }

    public boolean exists() {
        return hash().isPresent();
    }

    /** Returns the new key, which cannot be learnt again. The old one stops working at once. */
    public String replace() {
        if (hashFromEnvironment.isPresent()) {
            throw new InvalidSettingException(
                    "TIFFIN_API_KEY sets the owner's key: change it there, or unset it to have one made.");
        }
        String key = Secrets.newKey();
        try {
            PrivateFiles.write(file, Secrets.hash(key) + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return key;
    }

    boolean hasHash(String hash) {
        return hash().filter(own -> Secrets.same(own, hash)).isPresent();
    }

    private Optional<String> hash() {
        return hashFromEnvironment.or(this::storedHash);
    }

    /** Read each time, because another process replaces it. */
    private Optional<String> storedHash() {
        try {
            return Optional.of(Files.readString(file).strip());
        } catch (NoSuchFileException notMadeYet) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
