package app.tiffin.memory;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A layout that the user confirmed by importing a file in it. Each import makes a record of its own.
 *
 * @param account null for a file whose rows went to several
 * @param accounts the account that each name in the file's account column was confirmed to mean, by its folded words
 * @param chosen the ids of those answers that the user gave
 */
@MappedEntity
public record KnownLayout(
        @Id @GeneratedValue @Nullable Long id,
        long budgetId,
        String fingerprint,
        @Nullable String account,
        @Nullable String accountName,
        @TypeDef(type = DataType.JSON) Map<String, String> accounts,
        String summary,
        @TypeDef(type = DataType.JSON) List<String> header,
        @TypeDef(type = DataType.JSON) Map<String, String> answers,
        @TypeDef(type = DataType.JSON) List<String> chosen,
        Instant usedAt,
        UUID importId) {

    /** The same for all the records of one header and one account. */
    List<Object> key() {
        return List.of(fingerprint, Objects.toString(account));
    }
}
