package app.tiffin.memory;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
interface HistoryEntries extends GenericRepository<HistoryEntry, HistoryEntry.HistoryEntryId> {

    void saveAll(Iterable<HistoryEntry> entries);

    int deleteAll(Iterable<HistoryEntry> entries);

    @Query("""
            SELECT * FROM lesson WHERE budget_id = :budgetId AND origin > :origin
            ORDER BY budget_id, origin LIMIT :limit""")
    List<HistoryEntry> after(long budgetId, String origin, int limit);
}
