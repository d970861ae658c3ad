package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an account holds. Money owed is negative on every kind of account, so a row always adds its amount. */
public record Balance(BigDecimal amount, @Nullable Instant asOf) {

    /** Noon in Greenwich is the same day nearly everywhere. */
    public static Balance on(LocalDate day, BigDecimal amount) {
        return new Balance(amount, day.atTime(12, 0).toInstant(ZoneOffset.UTC));
    }

    public Optional<LocalDate> day() {
        return Optional.ofNullable(asOf).map(moment -> LocalDate.ofInstant(moment, ZoneOffset.UTC));
    }

    public boolean isNewerThan(LocalDate other) {
        return day().filter(other::isBefore).isPresent();
    }

    public Balance noOlderThan(LocalDate other) {
        return isNewerThan(other.minusDays(1)) ? this : on(other, amount);
    }

    public Balance plus(BigDecimal change) {
        return change.signum() == 0 ? this : new Balance(amount.add(change), asOf);
    }

    public boolean hasDateOf(Balance other) {
        return Objects.equals(asOf, other.asOf);
    }

    public boolean isSameAs(Balance other) {
        return amount.compareTo(other.amount) == 0 && hasDateOf(other);
    }
}
