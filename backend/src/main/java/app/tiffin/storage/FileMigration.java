package app.tiffin.storage;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** What the database's migrations cannot do. It runs just before them, so a kill in between repeats it. */
public final class FileMigration {

    private static final String OLD_ENDING = ".csv";

    private FileMigration() {}

    /** Format 1 gave every stored statement an ending. */
    public static void run(DataFolder folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.statements(), "*" + OLD_ENDING)) {
            for (Path file : files) {
                String name = file.getFileName().toString().replace(OLD_ENDING, "");
                Files.move(file, file.resolveSibling(name), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException failure) {
            throw folder.unusable(failure);
        }
    }
}
