package app.tiffin.imports.store;

import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.SavedEdit;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface EditRepository extends CrudRepository<SavedEdit, RowId> {

    @Query("SELECT * FROM saved_edit WHERE import_id = :importId")
    List<SavedEdit> ofImport(UUID importId);
}
