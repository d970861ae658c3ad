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

    private static final String APPLIED_SCRIPTS = """
            SELECT "script" FROM "flyway_schema_history" WHERE "type" = 'SQL'""";

    private SchemaCheck() {}

    public static void refuseNewer(DataFolder folder) {
        if (Files.exists(folder.database()) && isNewer(folder)) {
            throw new UnavailableException("The database in " + folder.path()
                    + " was written by a newer version of Tiffin and is left untouched:"
                    + " run that version, or restore an older backup.");
        }
    }

    private static boolean isNewer(DataFolder folder) {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL(folder.readOnlyJdbcUrl());
        source.setUser("sa");
        try (Connection connection = source.getConnection();
                Statement query = connection.createStatement();
                ResultSet scripts = query.executeQuery(APPLIED_SCRIPTS)) {
            while (scripts.next()) {
                if (!isOurs(scripts.getString(1))) {
                    return true;
                }
            }
            return false;
        } catch (SQLException failure) {
            return switch (failure.getErrorCode()) {
                case ErrorCode.FILE_VERSION_ERROR_1 -> true;
                case ErrorCode.FILE_CORRUPTED_1, ErrorCode.IO_EXCEPTION_1, ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                    throw unreadable(folder, failure);
                // Such as a first start that was killed before it made a table.
                default -> false;
            };
        }
    }

    /** The native image records a script as {@code db/migration:V1__imports.sql}, and the jar by its name alone. */
    private static boolean isOurs(String script) {
        return SchemaCheck.class.getResource("/db/migration/" + script.replaceFirst(".*[/:;]", "")) != null;
    }

    private static UnavailableException unreadable(DataFolder folder, SQLException cause) {
        return new UnavailableException(
                "The database in " + folder.path() + " is damaged, or open in another program, and is left untouched:"
                        + " close that program, or restore a backup.",
                cause);
    }
}
