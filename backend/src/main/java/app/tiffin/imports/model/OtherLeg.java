package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The other leg of a row's transfer, as the plan saw it.
 *
 * @param importId with {@code line}, where it is a row of this import or of another
 * @param categoryId where it is a transaction with a category
 * @param leftAlone whether it is a transaction that the user has reviewed, categorised or split
 */
@Serdeable
public record OtherLeg(
        Transfer shown,
        @Nullable UUID importId,
        @Nullable Integer line,
        @Nullable Long categoryId,
        boolean leftAlone) {

    /** The other leg of the transfer that a row is part of, and why the two were paired. */
    @Serdeable
    @Schema(name = "Transfer")
    public record Transfer(String account, String accountName, LocalDate date, String payee, String reason) {}

    public Optional<RowId> row() {
        return importId == null || line == null ? Optional.empty() : Optional.of(new RowId(importId, line));
    }
}
