package app.tiffin.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One account's part of a file. Money owed is negative.
 *
 * @param account the file's name or number for the account, as its rows have it; null if the file names none
 * @param number the account's number or IBAN, where the file states one
 * @param currency a lower-case ISO code, where the file states one for all the section's rows
 * @param from as the file states it, else the first day on which a row was posted
 * @param to as the file states it, else the last day on which a row was posted
 * @param proved whether the balances add up with the rows
 */
public record Section(
        @Nullable String account,
        @Nullable String number,
        @Nullable String currency,
        LocalDate from,
        LocalDate to,
        boolean periodStated,
        @Nullable BigDecimal openingBalance,
        @Nullable BigDecimal closingBalance,
        boolean proved) {}
