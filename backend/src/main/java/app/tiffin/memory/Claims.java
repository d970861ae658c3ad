package app.tiffin.memory;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.AccountRef;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.Map;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface Claims extends CrudRepository<Claim, Long> {

    List<Claim> findByAccountOrderById(String account);

    void deleteByImportId(UUID importId);

    default Map<Long, String> identityByTransaction(AccountRef account) {
        return findByAccountOrderById(account.toString()).stream()
                .collect(toMap(Claim::transactionId, Claim::identity, (earlier, later) -> later));
    }
}
