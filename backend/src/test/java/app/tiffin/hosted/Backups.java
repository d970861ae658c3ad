package app.tiffin.hosted;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Restores a backup as its owner would, by unzipping it. */
public final class Backups {

    private Backups() {}

    /** Returns the files that it wrote. They replace any of the same name. */
    public static List<Path> unzip(InputStream backup, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(backup)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                files.add(Files.write(file, zip.readAllBytes()));
            }
        }
        return files;
    }
}
