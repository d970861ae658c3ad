package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of one of the file's accounts go.
 *
 * @param name what the file calls the account; empty where it names none
 * @param account null until the user has said, and where it is skipped
 * @param suggestion the likeliest account while that is open
 * @param reason why it goes there, or why that is in doubt; null where the user said so
 * @param skipped whether the user has left this account out
 * @param from the first day that the file covers for it
 * @param type what an account that is created for it would be: cash, credit, loan, investment or other asset
 * @param balance what another app's export leaves it with, where that has starting balances
 */
@Serdeable
public record Route(
        String name,
        int rows,
        @Nullable String account,
        @Nullable String accountName,
        @Nullable String suggestion,
        @Nullable String reason,
        @Nullable Boolean skipped,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        @Nullable String type,
        @Nullable String balance) {

    public boolean needsAccount() {
        return account == null && !Boolean.TRUE.equals(skipped);
    }
}
