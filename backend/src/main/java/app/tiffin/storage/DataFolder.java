package app.tiffin.storage;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Platform;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that holds everything Tiffin keeps. */
public record DataFolder(Path path) {

    /** The folder that {@code TIFFIN_DATA} names, or else the one where this platform keeps a user's data. */
    public static DataFolder of(Variables variables) {
        return of(variables, Platform.current(), Path.of(System.getProperty("user.home")));
    }

    static DataFolder of(Variables variables, Platform platform, Path home) {
        Path path = variables.path("TIFFIN_DATA").orElseGet(() -> platformDefault(variables, platform, home));
        // The path becomes part of a JDBC URL and of a Micronaut property, which give these a meaning.
        if (path.toString().contains(";") || path.toString().contains("${")) {
            throw new InvalidSettingException("TIFFIN_DATA must be a path with no \";\" and no \"${\" in it.");
        }
        return new DataFolder(path);
    }

    /** Makes what is missing, and shuts everyone but the owner out. */
    public DataFolder create() {
        try {
            PrivateFiles.createFolder(path);
            PrivateFiles.createFolder(statements());
            PrivateFiles.createFolder(spool());
            return this;
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** For a command that makes no sense on a new folder, where a forgotten setting would otherwise go unnoticed. */
    public DataFolder existing() {
        if (!Files.exists(database())) {
            throw new UnavailableException("There is no Tiffin data in " + path
                    + ": run \"tiffin serve\" first, or use the service's own user and TIFFIN_DATA.");
        }
        return create();
    }

    /** Removes what a kill left behind. Only for the holder of the {@link FolderLock}. */
    public void emptySpool() {
        try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(spool())) {
            for (Path leftover : leftovers) {
                Files.delete(leftover);
            }
        } catch (IOException failure) {
            throw unusable(failure);
        }
    }

    /** The uploaded files, byte for byte. */
    public Path statements() {
        return path.resolve("statements");
    }

    /** Files on their way in or out. Nothing here outlasts a restart. */
    public Path spool() {
        return path.resolve("spool");
    }

    /** Of a service that runs in the background, since its last start. */
    public Path log() {
        return path.resolve("tiffin.log");
    }

    /** The hash of the owner's key. It is a file, so that it can be replaced whether or not the service runs. */
    public Path ownerKey() {
        return path.resolve("owner-key.sha256");
    }

    /** H2 writes commits up to half a second late unless told otherwise, and a kill would lose them. */
    public String jdbcUrl() {
        return baseUrl()
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64"
                + ";COMPRESS=TRUE";
    }

    String readOnlyJdbcUrl() {
        return baseUrl() + ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    }

    Path database() {
        return path.resolve("tiffin.mv.db");
    }

    UnavailableException unusable(IOException cause) {
        return new UnavailableException(
                "The data folder " + path + " cannot be used: set TIFFIN_DATA to a folder that this user owns.", cause);
    }

    private String baseUrl() {
        return "jdbc:h2:file:" + path.toAbsolutePath().resolve("tiffin");
    }

    private static Path platformDefault(Variables variables, Platform platform, Path home) {
        if (platform == Platform.WINDOWS) {
            return variables
                    .path("LOCALAPPDATA")
                    .orElse(home.resolve("AppData/Local"))
                    .resolve("Tiffin");
        }
        if (platform == Platform.MAC) {
            return home.resolve("Library/Application Support/Tiffin");
        }
        return variables
                .path("XDG_DATA_HOME")
                .orElse(home.resolve(".local/share"))
                .resolve("tiffin");
    }
}
