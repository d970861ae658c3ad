package app.tiffin.statement;

import java.math.BigDecimal;
import java.time.LocalDate;

/** What the account held after the file's newest row. Money owed is negative. */
public record ClosingBalance(BigDecimal amount, LocalDate date) {}
