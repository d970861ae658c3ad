package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an account holds. Money owed is negative on every kind of account, so a row always adds its amount. */
public record Balance(BigDecimal amount, @Nullable Instant asOf) {

    public boolean isNewerThan(LocalDate day) {
        return asOf != null && LocalDate.ofInstant(asOf, ZoneOffset.UTC).isAfter(day);
    }

    public Balance plus(BigDecimal change) {
        return new Balance(amount.add(change), asOf);
    }

    public boolean isSameAs(Balance other) {
        return amount.compareTo(other.amount) == 0 && Objects.equals(asOf, other.asOf);
    }
}
