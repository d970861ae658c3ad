package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

@JdbcRepository(dialect = Dialect.H2)
interface HistoryEntries extends GenericRepository<HistoryEntry, HistoryEntry.HistoryEntryId> {

    void saveAll(Iterable<HistoryEntry> entries);

    int deleteAll(Iterable<HistoryEntry> entries);
}
