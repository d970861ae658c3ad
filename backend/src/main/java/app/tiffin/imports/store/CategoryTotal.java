package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rows of an import that share a currency and a category, added up. */
@Introspected
public record CategoryTotal(
        @Nullable String currency,
        @Nullable String category,
        boolean filedAsTransfer,
        boolean paired,
        LocalDate oldest,
        LocalDate newest,
        int rowCount,
        BigDecimal moneyIn,
        BigDecimal moneyOut) {

    public boolean isTransfer() {
        return filedAsTransfer || paired;
    }
}
