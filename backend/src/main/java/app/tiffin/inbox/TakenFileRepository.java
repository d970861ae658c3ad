package app.tiffin.inbox;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
interface TakenFileRepository extends GenericRepository<TakenFile, UUID> {

    TakenFile save(TakenFile file);

    List<TakenFile> findAll();

    Optional<TakenFile> findByNameAndDigest(String name, String digest);

    void deleteByImportId(UUID importId);
}
