package app.tiffin.match;

import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * An occurrence of a recurring item that neither the statement nor the budget shows.
 *
 * @param id the recurring item's
 */
public record MissedBill(long id, String payee, LocalDate date, BigDecimal amount) {}
