package app.tiffin.statement.section;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What one row adds to a running balance.
 *
 * @param chain the same for all rows that share a balance: those of one account and currency
 * @param balance after the row, where the file states it
 */
public record BalanceStep(
        String chain,
        LocalDate day,
        BigDecimal amount,
        @Nullable BigDecimal balance) {}
