package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What an account holds. Money owed is negative on every kind of account, so a row always adds its amount. */
public record Balance(BigDecimal amount, @Nullable Instant asOf) {}
