package app.tiffin.benchmark;

import app.tiffin.cli.importing.StatementFile;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;

/** How large the database file gets under repeated previews and deletes, beside one import that stays. */
final class DatabaseSize {

    private static final int ROUNDS = 10;

    private DatabaseSize() {}

    static String measure(int rows) throws IOException, InterruptedException, SQLException {
        StatementFile file = Purchase.statement(Purchase.many(rows, false));
        try (Sandbox sandbox = Sandbox.start(SandboxBudget.empty(), AmpleLimit.AMPLE);
                ServiceProcess service = ServiceProcess.start(sandbox, AmpleLimit.AMPLE.requests())) {
            Path database = service.folder().resolve("tiffin.mv.db");
            service.upload(file, true);
            long largest = 0;
            for (int round = 0; round < ROUNDS; round++) {
                service.client().delete(service.upload(file, false).id());
                largest = Math.max(largest, Files.size(database));
            }
            long compacted = compactedSize(database);
            String result = String.format(
                    Locale.ROOT,
                    "size: %,d rows kept: at most %.1f MB after a delete, %.1f MB compacted",
                    rows,
                    largest / 1e6,
                    compacted / 1e6);
            Benchmark.require(largest <= Math.max(2 * compacted, 20_000_000), result);
            return result;
        }
    }

    /** Of a copy, which is whole because the service is idle. */
    private static long compactedSize(Path database) throws IOException, SQLException {
        Path copy = Files.copy(database, database.resolveSibling("copy.mv.db"));
        try (Connection connection =
                        DriverManager.getConnection("jdbc:h2:file:" + database.resolveSibling("copy"), "sa", "");
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN COMPACT");
        }
        return Files.size(copy);
    }
}
