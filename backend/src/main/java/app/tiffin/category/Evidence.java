package app.tiffin.category;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a statement says about one row.
 *
 * @param name the merchant's tidy name
 * @param label the file's own category
 * @param merchantCode the ISO 18245 merchant category code
 * @param amount negative for money out
 */
public record Evidence(
        String description,
        @Nullable String name,
        @Nullable Label label,
        @Nullable String merchantCode,
        BigDecimal amount) {}
