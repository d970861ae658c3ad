package app.tiffin.lunchmoney;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One of the transactions that another is split into. Negative is money out. */
public record NewPart(
        BigDecimal amount,
        @Nullable Long categoryId,
        @Nullable String notes) {}
