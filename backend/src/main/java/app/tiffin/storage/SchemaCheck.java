package app.tiffin.storage;

import app.tiffin.settings.UnavailableException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;

/** Looks at the database before anything opens it for writing, which alone would change the file. */
public final class SchemaCheck {

    /** How many scripts {@code db/migration} holds. Listing a jar is slow, so a test counts them instead. */
    public static final int MIGRATIONS = 18;

    private static final String APPLIED_SCRIPTS = """
            SELECT "script", "success" FROM "flyway_schema_history" WHERE "type" = 'SQL'""";

    private SchemaCheck() {}

    /** Whether the database is new, or a migration has yet to run on it. Refuses one that is newer or damaged. */
    public static boolean needsMigration(DataFolder folder) {
        return !Files.exists(folder.database()) || completedMigrations(folder) != MIGRATIONS;
    }

    private static int completedMigrations(DataFolder folder) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(folder.readOnlyJdbcUrl());
        source.setUser("sa");
        try (Connection connection = source.getConnection();
                Statement query = connection.createStatement();
                ResultSet scripts = query.executeQuery(APPLIED_SCRIPTS)) {
            int completed = 0;
            while (scripts.next()) {
                if (!isOurs(scripts.getString("script"))) {
                    throw newer(folder);
                }
                completed += scripts.getBoolean("success") ? 1 : 0;
            }
            return completed;
        } catch (SQLException failure) {
            return switch (failure.getErrorCode()) {
                case ErrorCode.FILE_VERSION_ERROR_1 -> throw newer(folder);
                case ErrorCode.FILE_CORRUPTED_1, ErrorCode.IO_EXCEPTION_1, ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                    throw unreadable(folder, failure);
                // Such as a first start that was killed before it made a table.
                default -> 0;
            };
        }
    }

    /** The native image records a script as {@code db/migration:V1__imports.sql}, and the jar by its name alone. */
    private static boolean isOurs(String script) {
        return SchemaCheck.class.getResource("/db/migration/" + script.replaceFirst(".*[/:;]", "")) != null;
    }

    private static UnavailableException newer(DataFolder folder) {
        return new UnavailableException("The database in " + folder.path()
                + " was written by a newer version of Tiffin and is left untouched:"
                + " run that version, or restore an older backup.");
    }

    private static UnavailableException unreadable(DataFolder folder, SQLException cause) {
        return new UnavailableException(
                "The database in " + folder.path() + " is damaged, or open in another program, and is left untouched:"
                        + " close that program, or restore a backup.",
                cause);
    }
}
