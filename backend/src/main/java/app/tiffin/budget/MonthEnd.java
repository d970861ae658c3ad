package app.tiffin.budget;

import java.math.BigDecimal;

/** An entry of an account's balance history. Money owed is negative. */
public record MonthEnd(long id, BigDecimal amount) {}
