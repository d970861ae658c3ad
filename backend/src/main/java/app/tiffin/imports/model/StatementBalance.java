package app.tiffin.imports.model;

import app.tiffin.budget.Balance;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The file's closing balance. Only one that is no older than the account's own can replace it. */
@Serdeable
public record StatementBalance(String amount, LocalDate date, boolean newerThanAccount) {

    /** The account's balance after this one is applied: whichever of the two is newer. */
    public Balance over(Balance held) {
        return held.isNewerThan(date) ? held : asBalance();
    }

    /** Noon in Greenwich is the same day nearly everywhere. */
    public Balance asBalance() {
        return new Balance(new BigDecimal(amount), date.atTime(12, 0).toInstant(ZoneOffset.UTC));
    }
}
