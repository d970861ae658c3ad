package app.tiffin.imports.store;

import app.tiffin.statement.Answers;
import app.tiffin.statement.LockedStatementException;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.PrivateFiles;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The passwords of locked PDFs. One that the user types stays in memory until it opens a file. Then it is kept as the
 * token is: outside the database, and so outside backups.
 */
@Singleton
public class PdfPasswords {

    private static final int MOST_TYPED = 16;

    private final Path file;
    private volatile List<String> typed = List.of();

    PdfPasswords(DataFolder data) {
        this.file = data.path().resolve("pdf-passwords");
    }

    /** Returns false if it is being tried already. */
    public synchronized boolean offer(String password) {
        boolean fresh = !typed.contains(password);
        if (fresh) {
            typed = Stream.concat(Stream.of(password), typed.stream())
                    .limit(MOST_TYPED)
                    .toList();
        }
        return fresh;
    }

    /**
     * Reads a file with these answers and whichever password opens it.
     *
     * @throws LockedStatementException if none does
     */
    public <T> T unlocking(Answers answers, Function<Answers, T> reading) {
        try {
            return reading.apply(answers.withPasswords(kept()));
        } catch (LockedStatementException locked) {
            for (String password : typed) {
                try {
                    T read = reading.apply(answers.withPasswords(List.of(password)));
                    keep(password);
                    return read;
                } catch (LockedStatementException wrong) {
                    // The next may be right.
                }
            }
            throw locked;
        }
    }

    public int count() {
        return kept().size();
    }

    public synchronized void forgetAll() {
        typed = List.of();
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw new UncheckedIOException("The passwords of PDFs cannot be deleted from " + file, failure);
        }
    }

    private List<String> kept() {
        try {
            return Files.readAllLines(file);
        } catch (NoSuchFileException none) {
            return List.of();
        } catch (IOException failure) {
            throw new UncheckedIOException("The passwords of PDFs cannot be read from " + file, failure);
        }
    }

    private synchronized void keep(String password) {
        List<String> all =
                Stream.concat(kept().stream(), Stream.of(password)).distinct().toList();
        try {
            PrivateFiles.write(file, String.join("\n", all));
        } catch (IOException failure) {
            throw new UncheckedIOException("The password of a PDF cannot be stored in " + file, failure);
        }
    }
}
