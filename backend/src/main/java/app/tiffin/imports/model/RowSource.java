package app.tiffin.imports.model;

import app.tiffin.statement.Row;
import io.micronaut.data.annotation.Embeddable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the file said of a row. No edit changes it.
 *
 * @param merchant its tidy name, before any rule or history; like rows are found by it
 * @param date and {@code amount}: null for a line that could not be read
 * @param currency null where the file states none
 * @param offBalance how much of the amount does not move the account's balance, if any
 */
@Embeddable
public record RowSource(
        String identity,
        String description,
        String merchant,
        @Nullable String label,
        @Nullable LocalDate date,
        @Nullable LocalDate postedDate,
        @Nullable BigDecimal amount,
        @Nullable String currency,
        @Nullable String bankId,
        @Nullable BigDecimal offBalance) {

    public static RowSource of(String identity, Row row, String merchant) {
        return new RowSource(
                identity,
                row.description(),
                merchant,
                row.label(),
                row.date(),
                row.postedDate(),
                row.amount(),
                row.currency(),
                row.bankId(),
                row.offBalance().signum() == 0 ? null : row.offBalance());
    }

    public static RowSource unreadable(String identity, String text) {
        return new RowSource(identity, text, "", null, null, null, null, null, null, null);
    }

    RowSource withIdentity(String other) {
        return new RowSource(
                other, description, merchant, label, date, postedDate, amount, currency, bankId, offBalance);
    }
}
