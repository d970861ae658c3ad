package app.tiffin.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One booked transaction.
 *
 * @param line where it starts in a CSV file, from 1, and else a number that rises; no two rows or problems share one
 * @param amount negative for money out, with at most four decimals
 * @param currency a lower-case ISO code, where the file states one
 * @param description the bank's own text, uncleaned; part of the row's identity
 * @param name the text that names the payee, where that is not the description
 * @param label the file's own category
 * @param merchantCode the ISO 18245 merchant category code
 * @param account the file's name for the holder's account, where it has one
 * @param postedDate the day on which the bank booked it, where the file states that
 * @param bankId the bank's own id for it, which banks repeat and change, so it is no part of the identity
 * @param labelGroup the group of the file's own category, in a budgeting app's export
 *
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
        List<String> tags,
        @Nullable LocalDate postedDate,
        @Nullable String bankId,
        @Nullable String labelGroup) {

    /** A row of which nothing is known but what identifies it. */
    public static Row of(int line, LocalDate date, BigDecimal amount, @Nullable String currency, String description) {
        return new Row(
                line, date, amount, currency, description, null, null, null, null, null, List.of(), null, null, null);
    }

    /** The day on which the bank booked it, as far as the file tells. */
    public LocalDate postingDay() {
        return postedDate != null ? postedDate : date;
    }

    public Row onLine(int otherLine) {
        return new Row(
                otherLine,
                date,
                amount,
                currency,
                description,
                name,
                notes,
                label,
                merchantCode,
                account,
                tags,
                postedDate,
                bankId,
                labelGroup);
    }
}
