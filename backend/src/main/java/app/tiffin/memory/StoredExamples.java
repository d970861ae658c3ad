package app.tiffin.memory;

import app.tiffin.category.Example;
import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a budget's history in plain JDBC. Mapping it to entities was a tenth of the wait for a first preview. */
@Singleton
class StoredExamples {

    private static final int PAGE = 5_000;
    private static final String NEXT_PAGE = """
            SELECT origin, description, payee, category_id, date, amount FROM lesson
            WHERE budget_id = ? AND origin > ? ORDER BY budget_id, origin LIMIT ?""";

    private final TransactionOperations<Connection> transactions;

    StoredExamples(TransactionOperations<Connection> transactions) {
        this.transactions = transactions;
    }

    void forEach(long budgetId, Consumer<Example> each) {
        transactions.executeRead(status -> {
            try (PreparedStatement query = status.getConnection().prepareStatement(NEXT_PAGE)) {
                query.setLong(1, budgetId);
                query.setInt(3, PAGE);
                String after = "";
                while (after != null) {
                    query.setString(2, after);
                    after = readPage(query, each);
                }
            }
            return true;
        });
    }

    /** Returns the last origin, or null if the page was empty. */
    private static @Nullable String readPage(PreparedStatement query, Consumer<Example> each) throws SQLException {
        String last = null;
        try (ResultSet row = query.executeQuery()) {
            while (row.next()) {
                last = row.getString(1);
                each.accept(new Example(
                        row.getString(2),
                        row.getString(3),
                        row.getObject(4, Long.class),
                        row.getObject(5, LocalDate.class),
                        row.getBigDecimal(6)));
            }
        }
        return last;
    }
}
