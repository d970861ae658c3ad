package app.tiffin.imports.view;

import app.tiffin.accounts.Gap;
import app.tiffin.accounts.StrayTransaction;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one of an import's accounts stands, once the import is sent.
 *
 * @param from and {@code to}: the statement's period
 * @param gap the one just before this statement
 * @param continues the last day of the statement that this one follows with no gap
 * @param difference the budget's sum over the period, less the statement's
 * @param onlyInBudget the transactions of the period that the statement does not show
 * @param agrees whether the whole account agrees with the bank, or will once this preview is sent
 * @param verdict all this in two sentences, for a terminal
 * @param balance what the account's balance will become, or became; null where it stays as it is
 * @param differences how many lie in the period
 * @param elsewhere how many other things keep the account from agreeing: differences, gaps and undecided rows
 */
@Serdeable
@Schema(name = "AccountReconciliation")
public record ReconciliationView(
        String account,
        String accountName,
        @Nullable String currency,
        LocalDate from,
        LocalDate to,
        @Nullable Gap gap,
        @Nullable LocalDate continues,
        String difference,
        List<StrayTransaction> onlyInBudget,
        boolean agrees,
        String verdict,
        @Nullable String balance,
        int newRows,
        int sentRows,
        int heldRows,
        int invalidRows,
        int differences,
        int elsewhere) {}
