package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** As much of a sent row as it takes to try a rule on it. */
@Introspected
public record FiledRow(
        UUID importId,
        int line,
        long transactionId,
        String description,
        String merchant,
        BigDecimal amount,
        String account,
        @Nullable Long categoryId) {}
