package app.tiffin.imports.ledger;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A transaction of Tiffin's that is not where any row says: the user has moved it, or the ledger has no record of it, as
 * after a restore.
 */
@MappedEntity
record DisplacedTransaction(
        @Id Long id,
        long budgetId,
        String identity,
        @Nullable String account,
        LocalDate date) {}
