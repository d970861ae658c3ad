package app.tiffin.accounts;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import org.jspecify.annotations.Nullable;

/**
 * What Tiffin keeps of one account, beside its statements.
 *
 * @param mode null until the user has chosen one
 * @param balance null until Tiffin has read it
 */
@MappedEntity
public record AccountBook(
        @Id @GeneratedValue @Nullable Long id,
        long budgetId,
        String account,
        @Nullable BalanceMode mode,
        @TypeDef(type = DataType.JSON) @Nullable BalanceFacts balance) {}
