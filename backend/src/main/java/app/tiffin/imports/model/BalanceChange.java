package app.tiffin.imports.model;

import app.tiffin.budget.Balance;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one import did to an account's balance: it moved it by its rows, or offered it a statement's. It is stored only
 * once its import has been deleted, and has no id until then.
 *
 * @param moves the sum of its rows in each currency; empty for a statement's balance
 * @param closing the statement's balance; null for a move
 * @param replaced what the account held when {@code closing} was offered to it
 */
@MappedEntity
public record BalanceChange(
        @Id @GeneratedValue @Nullable Long id,
        UUID importId,
        long budgetId,
        String account,
        Instant changedAt,
        @TypeDef(type = DataType.JSON) Map<String, BigDecimal> moves,
        @TypeDef(type = DataType.JSON) @Nullable StatementBalance closing,
        @TypeDef(type = DataType.JSON) @Nullable Balance replaced) {}
