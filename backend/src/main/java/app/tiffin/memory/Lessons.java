package app.tiffin.memory;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
interface Lessons extends GenericRepository<Lesson, Lesson.Key> {

    void saveAll(Iterable<Lesson> lessons);

    int deleteAll(Iterable<Lesson> lessons);

    @Query("""
            SELECT * FROM lesson WHERE budget_id = :budgetId AND origin > :origin
            ORDER BY budget_id, origin LIMIT :limit""")
    List<Lesson> after(long budgetId, String origin, int limit);
}
