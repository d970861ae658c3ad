package app.tiffin.imports.view;

import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's totals and balances, beside the budget's. Negative is money out, or owed.
 *
 * @param categories over the file's accounts and days
 * @param accounts those for which the file, or the user, gave a balance
 */
@Serdeable
public record Comparison(List<Compared> categories, List<Compared> accounts) {

    /** One category's total, or one account's balance. The rows that have no category have no name. */
    @Serdeable
    @Schema(name = "Compared")
    public record Compared(@Nullable String name, String currency, String inFile, String inBudget, boolean same) {

        static Compared of(@Nullable String name, String currency, BigDecimal inFile, BigDecimal inBudget) {
            return new Compared(
                    name, currency, Amounts.text(inFile), Amounts.text(inBudget), inFile.compareTo(inBudget) == 0);
        }
    }
}
