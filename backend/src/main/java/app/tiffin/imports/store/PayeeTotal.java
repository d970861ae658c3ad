package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The rows of an import that share a payee, a currency and a category, added up. */
@Introspected
public record PayeeTotal(
        int line,
        String payee,
        @Nullable String currency,
        @Nullable Long categoryId,
        @Nullable String category,
        int rowCount,
        BigDecimal amount) {}
