package app.tiffin.imports.notify;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;

@JdbcRepository(dialect = Dialect.H2)
interface ToldNeeds extends CrudRepository<ToldNeeds.ToldNeed, String> {

    @MappedEntity("told_need")
    record ToldNeed(@Id String id) {}
}
