package app.tiffin.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One booked transaction.
 *
 * @param line where it starts in the file, from 1; no two rows or problems share one
 * @param amount negative for money out, with at most four decimals
 * @param currency a lower-case ISO code, where the file states one
 * @param description the bank's own text, uncleaned; part of the row's identity
 * @param name a tidy payee, where the file has one beside the bank's text (as Mint's export does)
 * @param label the file's own category
 * @param merchantCode the ISO 18245 merchant category code
 * @param account the file's name for the holder's account, where it has such a column
 */
public record Row(
        int line,
        LocalDate date,
        BigDecimal amount,
        @Nullable String currency,
        String description,
        @Nullable String name,
        @Nullable String notes,
        @Nullable String label,
        @Nullable String merchantCode,
        @Nullable String account,
        List<String> tags) {}
