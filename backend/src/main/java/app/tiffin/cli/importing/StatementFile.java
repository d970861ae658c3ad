package app.tiffin.cli.importing;

import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A statement's name and bytes. */
public final class StatementFile {

    private final String name;
    private final byte[] content;

    public StatementFile(String name, byte[] content) {
        this.name = name;
        this.content = content;
    }

    /** The path may be a pipe, which has no size to ask for. */
    static StatementFile read(Path path) {
        if (Files.isDirectory(path)) {
            throw new CannotProceed("This is a folder. Name the files in it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] content = in.readNBytes(StatementReader.MAX_BYTES + 1);
            if (content.length == 0) {
                throw new CannotProceed("The file is empty.");
            }
            // The service hangs up on a larger upload, before its reason can be read.
            if (content.length > StatementReader.MAX_BYTES) {
                throw new CannotProceed("The file has more than 50 MB. Export a shorter span, or split it.");
            }
            return new StatementFile(String.valueOf(path.getFileName()), content);
        } catch (NoSuchFileException missing) {
            throw new CannotProceed("There is no such file.");
        } catch (IOException unreadable) {
            throw new CannotProceed("The file cannot be opened. Check that you may read it.");
        }
    }

    String name() {
        return name;
    }

    byte[] content() {
        return content;
    }
}
