package app.tiffin.imports.model;

import io.micronaut.data.annotation.Embeddable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row as it will stand in the budget. An unreadable line lacks parts of it until the user supplies them. */
@Embeddable
public record BudgetEntry(
        @Nullable String account,
        @Nullable LocalDate date,
        @Nullable BigDecimal amount,
        @Nullable String currency,
        String payee,
        @Nullable String notes) {}
