package app.tiffin.lunchmoney;

import app.tiffin.storage.PrivateFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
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

    void write(Token token) {
        try {
            PrivateFiles.write(path, token.secret());
        } catch (IOException failure) {
            throw new UncheckedIOException("The token cannot be stored in " + path, failure);
        }
    }
}
