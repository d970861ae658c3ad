package app.tiffin.imports.store;

import app.tiffin.imports.model.PreviewLists;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface PreviewListsRepository extends CrudRepository<PreviewLists, UUID> {}
