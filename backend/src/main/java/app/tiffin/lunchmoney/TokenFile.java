package app.tiffin.lunchmoney;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Keeps a token that the user entered. It stands outside the database, and so outside backups. */
record TokenFile(Path path) {

    Optional<String> read() {
        try {
            return Optional.of(
                            Files.readString(path, StandardCharsets.ISO_8859_1).strip())
                    .filter(text -> !text.isEmpty());
        } catch (NoSuchFileException none) {
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException("The stored token cannot be read from " + path, failure);
        }
    }

    /** A temporary file is its owner's alone from the start, and the move leaves the old token or the new. */
    void write(Token token) {
        try {
            Path draft = Files.createTempFile(path.toAbsolutePath().getParent(), "token", ".tmp");
            try {
                Files.writeString(draft, token.secret(), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("The token cannot be stored in " + path, failure);
        }
    }
}
