package app.tiffin.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What an earlier release made of a line that is read otherwise now. A budget may hold the row under that identity. */
public record EarlierReading(
        LocalDate date, BigDecimal amount, @Nullable String currency, String description) {}
