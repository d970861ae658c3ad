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
 * @param type the file's word for the kind of transaction
 * @param trade whether it buys or sells a security
 * @param offBalance how much of the amount does not move the account's balance: the interest in a payment to a loan, or
 *     a wallet's purchase that a card funded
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
        @Nullable String labelGroup,
        @Nullable String type,
        boolean trade,
        List<RowPart> parts,
        BigDecimal offBalance) {

    /** A row of which nothing is known but what identifies it. */
    public static Row of(int line, LocalDate date, BigDecimal amount, @Nullable String currency, String description) {
        return new Row(
                line,
                date,
                amount,
                currency,
                description,
                null,
                null,
                null,
                null,
                null,
                List.of(),
                null,
                null,
                null,
                null,
                false,
                List.of(),
                BigDecimal.ZERO);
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
                labelGroup,
                type,
                trade,
                parts,
                offBalance);
    }

    /** What its parts leave over. */
    public BigDecimal rest() {
        return parts.isEmpty() ? amount : amount.subtract(RowPart.sum(parts));
    }

    /** One of its parts, as a row of its own. */
    public Row of(RowPart part) {
        return new Row(
                line,
                date,
                part.amount(),
                currency,
                description,
                name,
                part.notes(),
                part.label(),
                merchantCode,
                account,
                tags,
                postedDate,
                bankId,
                part.labelGroup(),
                type,
                false,
                List.of(),
                BigDecimal.ZERO);
    }
}
