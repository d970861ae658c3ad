package app.tiffin.storage;

import java.nio.file.Path;

/** The folder that holds everything Tiffin keeps. */
public record DataFolder(Path path) {

    /** The uploaded files, byte for byte. */
    public Path statements() {
        return path.resolve("statements");
    }

    /** H2 writes commits up to half a second late unless told otherwise, and a kill would lose them. */
    public String jdbcUrl() {
        return "jdbc:h2:file:" + path.toAbsolutePath().resolve("tiffin")
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=30000";
    }
}
