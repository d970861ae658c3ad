package app.tiffin.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A backup is a zip of the data folder, so that any unzip restores it. It lists what goes in, not what stays out: the
 * Lunch Money token must never get there by oversight.
 */
public final class BackupArchive {

    private BackupArchive() {}

    /** For the holder of the {@link FolderLock}, while no service runs. */
    public static void writeAtRest(DataFolder folder, OutputStream out) throws IOException {
        try (InputStream database = Files.newInputStream(folder.database())) {
            write(folder, database, out);
        }
    }

    static void write(DataFolder folder, InputStream database, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
                DirectoryStream<Path> statements = Files.newDirectoryStream(folder.statements())) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(entry(folder, folder.database()));
            database.transferTo(zip);
            addIfPresent(folder, folder.ownerKey(), zip);
            for (Path statement : statements) {
                addIfPresent(folder, statement, zip);
            }
        }
    }

    /**
     * Returns whether the file was there. An upload under way may disappear meanwhile, which is harmless because no
     * import refers to it yet.
     */
    private static boolean addIfPresent(DataFolder folder, Path file, ZipOutputStream zip) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            zip.putNextEntry(entry(folder, file));
            content.transferTo(zip);
            return true;
        } catch (NoSuchFileException gone) {
            return false;
        }
    }

    private static ZipEntry entry(DataFolder folder, Path file) {
        return new ZipEntry(folder.path().relativize(file).toString().replace('\\', '/'));
    }
}
