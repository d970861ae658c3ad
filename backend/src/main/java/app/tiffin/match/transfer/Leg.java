package app.tiffin.match.transfer;

import app.tiffin.budget.Account;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row or a transaction that may be one side of a transfer. */
public interface Leg {

    /** What is known of its category. */
    enum Filed {
        UNKNOWN,
        AS_TRANSFER,
        /** The user's own export calls it spending or income. */
        OTHERWISE
    }

    Account account();

    LocalDate date();

    /** Negative for money out. */
    BigDecimal amount();

    String currency();

    /** The bank's text, and the payee where that is given apart. */
    String text();

    @Nullable
    String notes();

    /** Asked only where another account has the opposite amount, so it may take some work. */
    Filed filed();

    /** False for what the budget holds already. Only pairs with a new leg are reported. */
    boolean isNew();

    /** The bank's own id for it. */
    default @Nullable String bankId() {
        return null;
    }

    /** What its file calls its account. */
    default @Nullable String accountInFile() {
        return null;
    }
}
