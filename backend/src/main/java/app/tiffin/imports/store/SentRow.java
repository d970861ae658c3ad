package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A transaction that an import created, and the external id that it was sent under. */
@Introspected
public record SentRow(
        long transactionId, String identity, int generation, LocalDate sentDate, BigDecimal amount, String currency) {}
