package app.tiffin.access;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.time.Instant;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
interface PairingRepository extends GenericRepository<Pairing, String> {

    void save(Pairing pairing);

    List<Pairing> listOrderByCreatedAt();

    void update(@Id String id, Instant lastUsedAt);

    int deleteById(String id);
}
