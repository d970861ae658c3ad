package app.tiffin.imports.model;

import static java.util.Comparator.comparing;

import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the transactions that a row is to be split into. Negative is money out. */
@Serdeable
public record SplitPart(
        BigDecimal amount,
        @Nullable CategoryGuess category,
        @Nullable String notes) {

    public static BigDecimal sum(List<SplitPart> parts) {
        return parts.stream().map(SplitPart::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** It stands for the row where a split shows as one. */
    public static @Nullable CategoryGuess largestCategory(List<SplitPart> parts) {
        return parts.stream()
                .max(comparing(part -> part.amount().abs()))
                .map(SplitPart::category)
                .orElse(null);
    }
}
