package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row to insert. Negative is money out; the client turns the sign and cuts text to Lunch Money's lengths. */
public record NewTransaction(
        String externalId,
        AccountRef account,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String payee,
        String originalName,
        @Nullable String notes,
        @Nullable Long categoryId,
        @Nullable Long recurringId,
        List<Long> tagIds) {}
