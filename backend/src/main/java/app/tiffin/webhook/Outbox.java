package app.tiffin.webhook;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.H2)
interface Outbox extends GenericRepository<PendingEvent, Long> {

    void save(PendingEvent event);

    @Query("SELECT * FROM webhook_event WHERE channel = :channel ORDER BY due_at, position LIMIT 1")
    Optional<PendingEvent> findNext(Channel channel);

    @Query("UPDATE webhook_event SET due_at = :now WHERE channel = :channel")
    void makeAllDue(Channel channel, Instant now);

    @Query("UPDATE webhook_event SET failures = failures + 1, due_at = :dueAt WHERE event_id = :eventId")
    void postpone(String eventId, Instant dueAt);

    void deleteByEventId(String eventId);
}
