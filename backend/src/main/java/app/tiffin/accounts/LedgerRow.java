package app.tiffin.accounts;

import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Link;
import app.tiffin.match.duplicates.StatementOutline;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row as the bank gave it, and the budget's transaction that it created or was matched with.
 *
 * @param generation of the external id, where the row was sent
 * @param transactionId null where the user left the row out
 * @param otherParts the further transactions of a purchase that the budget has in parts
 */
@MappedEntity
public record LedgerRow(
        @EmbeddedId LedgerRowId id,
        String account,
        String identity,
        int generation,
        LocalDate date,
        @Nullable LocalDate postedDate,
        BigDecimal amount,
        String description,
        @Nullable String bankId,
        Link link,
        @Nullable Long transactionId,
        @TypeDef(type = DataType.JSON) @Nullable List<Long> otherParts) {

    KnownRow in(StatementOutline statement) {
        List<Long> ids = transactionId == null ? List.of() : List.of(transactionId);
        return new KnownRow(
                new KnownRow.KnownRowId(id.importId(), id.line()),
                statement,
                identity,
                date,
                postedDate,
                amount,
                description,
                bankId,
                link,
                otherParts == null
                        ? ids
                        : Stream.concat(ids.stream(), otherParts.stream()).toList());
    }
}
